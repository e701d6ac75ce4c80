/** What the plugin uses of Vite and Rollup. It is spelled out here, so that a user of one does not need the other. */

export interface Log {
  message: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  pluginCode?: string;
}

/** The `this` of a hook. Only Vite has environments, and not while it pre-bundles. */
export interface Context {
  readonly environment?: {
    readonly config: { readonly consumer: string; readonly resolve: { readonly conditions: readonly string[] } };
  };
  resolve(specifier: string, importer?: string): Promise<{ readonly id: string } | null>;
  addWatchFile(file: string): void;
  warn(log: Log): void;
  error(log: Log): never;
}

export interface ResolvedConfig {
  readonly command: string;
  readonly root: string;
  readonly base: string;
  readonly resolve: { readonly conditions: readonly string[] };
}

export interface Request {
  url?: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

export interface DevServer {
  readonly config: ResolvedConfig;
  readonly middlewares: { use(handler: (request: Request, response: unknown, next: () => void) => void): unknown };
  readonly ws: { send(payload: { type: "full-reload" }): void };
  readonly moduleGraph: {
    getModulesByFile(file: string): Set<unknown> | undefined;
    invalidateModule(module: never): void;
  };
}

export interface Loaded {
  code: string;
  map?: string;
  moduleType: "js";
}

/** The hooks that Rollup, Rolldown and Vite have in common. */
export interface BundlerPlugin {
  readonly name: string;
  readonly enforce: "pre";
  buildStart(): void;
  resolveId(this: Context, specifier: string, importer: string | undefined): Promise<string | null>;
  load(this: Context, id: string): Promise<Loaded | null>;
}
