export interface Require {
  (name: string): unknown;
  readonly cache: Readonly<Record<string, { readonly exports: unknown } | undefined>>;
}

export interface NodeModule {
  createRequire(from: string): Require;
}

/** `node:module` without an import, which Node offers from 20.16 on. */
export function runningModule(): NodeModule | undefined {
  return (globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule?.('node:module');
}

/**
 * The file from which libraries are resolved. `import.meta.url` is missing if a user's bundler has turned our ES
 * modules into a script.
 */
export function ownFile(): string {
  return import.meta.url || (typeof __filename === 'string' ? __filename : `${process.cwd()}/`);
}

/** Jest hands out a subclass of `node:module` whose `require` obeys the test's mocks. Its parent is Node's own. */
export function ownRequire(given: NodeModule): Require {
  const parent = Object.getPrototypeOf(given) as NodeModule | object;
  return ('createRequire' in parent ? parent : given).createRequire(ownFile());
}
