/** The package's main export. Nothing here touches a file, so it works in a browser too. */
export { type Decoded, decodeSource } from "./1-source/decode.ts";
export type { SourceFile, Span } from "./1-source/source-file.ts";
export { compile, type CompileOptions, type CompileResult } from "./compile.ts";
export type { ImportResolver, ModuleInterface, ResolvedImport } from "./core/module-interface.ts";
export type { Diagnostic, Language } from "./diagnostics/diagnostic.ts";
export { type DiagnosticRecord, diagnosticRecord } from "./diagnostics/record.ts";
export { renderDiagnostic, type RenderOptions } from "./diagnostics/render.ts";
