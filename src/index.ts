/** The package's main export. Nothing here touches a file, so it works in a browser too. */
export { type Decoded, decodeSource } from "./base/decode.ts";
export type { SourceFile, Span } from "./base/source-file.ts";
export { compile, type CompileOptions, type CompileResult, loadLanguages } from "./compile.ts";
export type { ImportResolver, ModuleInterface, ResolvedImport } from "./core/module-interface.ts";
export type { Diagnostic, Language } from "./base/diagnostic.ts";
export { type DiagnosticRecord, diagnosticRecord } from "./base/record.ts";
export { renderDiagnostic, type RenderOptions } from "./base/render.ts";
