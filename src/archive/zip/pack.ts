import { joinBytes } from '../../platform/bytes';
import { fflate } from '../../platform/libraries';
import { byName, type Archive } from '../archive';
import { SYMBOLIC_LINK, UNIX } from './directory';

/** A zip of the parts, whose bytes depend on nothing else. */
export function pack({ parts }: Archive): Uint8Array {
  const { Zip, ZipDeflate } = fflate();
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const part of [...parts.values()].sort((left, right) => byName(left.name, right.name))) {
    const entry = new ZipDeflate(part.name);
    entry.mtime = '2000-01-01T00:00';
    if (part.isLink) Object.assign(entry, { os: UNIX, attrs: ((SYMBOLIC_LINK << 12) | 0o777) << 16 });
    zip.add(entry);
    entry.push(part.bytes(), true);
  }
  zip.end();
  return joinBytes(chunks);
}
