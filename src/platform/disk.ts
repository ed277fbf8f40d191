import * as fs from 'node:fs';
import * as path from 'node:path';

/** Node's file system and its paths. Ask for them where they are needed, since not every host has a disk. */
export function disk(): { readonly fs: typeof fs; readonly path: typeof path } {
  return { fs, path };
}
