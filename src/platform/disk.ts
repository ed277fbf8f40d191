import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import { builtin, needNode } from './modules';
import { unspied, withoutSpies } from './spies';

export interface Disk {
  /** Only the synchronous functions are safe from a test's spies. */
  readonly fs: typeof Fs;
  readonly path: typeof Path;
  /** The path of a `file:` URL. It throws for any other URL. */
  pathOfUrl(href: string): string;
  /** The `file:` URL of a path. */
  urlOfPath(path: string): string;
}

let opened: Disk | undefined;

/** Whether there is a file system. In a browser there is none, and `disk()` throws. */
export function hasDisk(): boolean {
  return builtin('fs') !== undefined;
}

/**
 * The real file system, whatever the test has mocked. In a browser it throws an error that starts with `task`, so do
 * not call it while a module loads.
 */
export function disk(task = 'Reading or writing a file', advice?: string): Disk {
  needNode(task, advice);
  return (opened ??= {
    fs: unspied(builtin('fs')!),
    path: unspied(builtin('path')!),
    pathOfUrl: (href) => builtin('url')!.fileURLToPath(href),
    urlOfPath: (path) => withoutSpies(() => builtin('url')!.pathToFileURL(path).href),
  });
}
