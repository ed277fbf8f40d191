import type { parseArgs } from 'node:util';
import { builtin } from './modules';

/** Whether the environment variable `CI` is set. */
export function isCi(): boolean {
  const value = (globalThis.process as Partial<NodeJS.Process> | undefined)?.env?.CI;
  return Boolean(value) && value !== 'false';
}

/** What the command needs: its arguments, streams and exit code, and a parser for flags. */
export function commandLine(): { readonly process: NodeJS.Process; readonly parseArgs: typeof parseArgs } {
  return { process, parseArgs: builtin('util')!.parseArgs };
}
