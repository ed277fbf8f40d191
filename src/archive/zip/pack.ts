// Writes a zip, so that a folder can be stored as a golden file.
import { joinBytes } from '../../platform/bytes';
import { fflate } from '../../platform/libraries';
import { byName, orElse, type Archive, type Part } from '../archive';
import { isContentTypes } from '../office/vocabulary';
import { isZip, SYMBOLIC_LINK, UNIX } from './directory';

/** A zip of the parts that are compared. Its bytes depend on nothing else, not even the time. */
export function pack({ parts, scope }: Archive): Uint8Array {
  // A part that is left out may still be needed: others refer to it, or it is an archive with parts that are compared.
  const isNeeded = (part: Part): boolean =>
    !scope?.leavesOut(part.name) || part.name.endsWith('.opf') || isOffice || orElse(false, () => isZip(part.start()));
  const isOffice = [...parts.keys()].some(isContentTypes);
  const { Zip, ZipDeflate } = fflate();
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const part of [...parts.values()].filter(isNeeded).sort((left, right) => byName(left.name, right.name))) {
    const entry = new ZipDeflate(part.name);
    entry.mtime = '2000-01-01T00:00';
    if (part.isLink) Object.assign(entry, { os: UNIX, attrs: ((SYMBOLIC_LINK << 12) | 0o777) << 16 });
    zip.add(entry);
    entry.push(part.bytes(), true);
  }
  zip.end();
  return joinBytes(chunks);
}
