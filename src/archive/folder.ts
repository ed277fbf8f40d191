// Opens a folder on disk as an archive.
import { messageOf, XmlAlikeError, XmlUsageError } from '../errors';
import { subject, type Origin } from '../input/limits';
import { readFile } from '../input/load';
import { disk } from '../platform/disk';
import { utf8Bytes } from '../platform/text';
import { visible } from '../tree/visible-text';
import { admit, consult, createPart, type Archive, type Context, type Part } from './archive';
import { isContentTypes } from './office/vocabulary';

function onDisk<Result>(origin: Origin, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof XmlAlikeError) throw error;
    throw new XmlUsageError(`${subject(origin)} cannot be read: ${visible(messageOf(error))}.`, origin.side);
  }
}

function startOf(file: string): Uint8Array {
  const { fs } = disk();
  const [start, descriptor] = [new Uint8Array(4), fs.openSync(file, 'r')];
  try {
    return start.subarray(0, fs.readSync(descriptor, start));
  } finally {
    fs.closeSync(descriptor);
  }
}

function listFiles(top: string, context: Context, followsLinks: boolean): Archive {
  const { fs, path } = disk();
  const parts = new Map<string, Part>();
  const skippedFolders: string[] = [];
  // The parts of an Office file refer to each other, so all their names must be known.
  const maySkip = !fs.readdirSync(top).some(isContentTypes);
  const folders = [''];
  for (const folder of folders) {
    for (const child of fs.readdirSync(path.join(top, folder))) {
      const name = folder + child;
      const file = path.join(top, name);
      const origin = { ...context.origin, file, noun: 'file' };
      const linked = followsLinks ? fs.statSync(file, { throwIfNoEntry: false }) : undefined;
      const stats = linked?.isFile() ? linked : fs.lstatSync(file);
      if (stats.isDirectory()) {
        if (maySkip && context.scope?.leavesOutFolder(name)) skippedFolders.push(`${name}/`);
        else folders.push(`${name}/`);
        admit(context, `${name}/`, 0);
        continue;
      }
      const isAdmitted = admit(context, name, stats.isFile() ? stats.size : 0);
      if (stats.isSymbolicLink()) {
        const target = utf8Bytes(fs.readlinkSync(file));
        parts.set(name, createPart({ name, origin, isLink: true, bytes: () => target, start: () => target }));
      } else if (stats.isFile()) {
        const bytes = (): Uint8Array => {
          if (!isAdmitted) consult(context, stats.size);
          return readFile(file, origin);
        };
        const start = (): Uint8Array => onDisk(origin, () => startOf(file));
        parts.set(name, createPart({ name, origin, isLink: false, bytes, start }));
      } else if (isAdmitted) {
        throw new Error(`${name} is neither a file, a folder nor a link`);
      }
    }
  }
  return { ...context, parts, skippedFolders };
}

/** An archive of all the files below a folder. Only with `followsLinks` does a link stand for its file. */
export function openFolder(top: string, context: Context, followsLinks = false): Archive {
  return onDisk(context.origin, () => listFiles(top, context, followsLinks));
}
