import { messageOf, XmlAlikeError, XmlUsageError } from '../errors';
import { subject } from '../input/limits';
import { readFile } from '../input/load';
import { disk } from '../platform/disk';
import { utf8Bytes } from '../platform/text';
import { visible } from '../tree/visible-text';
import { createPart, spend, type Archive, type Part, type Place } from './archive';

function listFiles(top: string, place: Place, followsLinks: boolean): Map<string, Part> {
  const { fs, path } = disk();
  const parts = new Map<string, Part>();
  const folders = [''];
  for (const folder of folders) {
    for (const child of fs.readdirSync(path.join(top, folder))) {
      const name = folder + child;
      const file = path.join(top, name);
      const origin = { ...place.origin, file, noun: 'file' };
      const linked = followsLinks ? fs.statSync(file, { throwIfNoEntry: false }) : undefined;
      const stats = linked?.isFile() ? linked : fs.lstatSync(file);
      spend(place, 1, stats.isFile() ? stats.size : 0);
      if (stats.isDirectory()) {
        folders.push(`${name}/`);
      } else if (stats.isSymbolicLink()) {
        const target = utf8Bytes(fs.readlinkSync(file));
        parts.set(
          name,
          createPart(name, origin, true, () => target),
        );
      } else if (stats.isFile()) {
        parts.set(
          name,
          createPart(name, origin, false, () => readFile(file, origin)),
        );
      } else {
        throw new Error(`${name} is neither a file, a folder nor a link`);
      }
    }
  }
  return parts;
}

/** Opens a folder as an archive of all the files below it. Only with `followsLinks` does a link stand for its file. */
export function openFolder(top: string, place: Place, followsLinks = false): Archive {
  try {
    return { ...place, parts: listFiles(top, place, followsLinks) };
  } catch (error) {
    if (error instanceof XmlAlikeError) throw error;
    const { origin } = place;
    throw new XmlUsageError(`${subject(origin)} cannot be read: ${visible(messageOf(error))}.`, origin.side);
  }
}
