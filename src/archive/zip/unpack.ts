import { messageOf } from '../../errors';
import type { Origin } from '../../input/limits';
import { fflate } from '../../platform/libraries';
import { counted } from '../../tree/visible-text';
import { createPart, INSIDE, unreadable, type Archive, type Part, type Place } from '../archive';
import { crc32 } from './crc32';
import { readDirectory, type ZipEntry } from './directory';

const STORED = 0;
const DEFLATED = 8;
/** A byte inflates to at most 1,032, so an entry that lies about its size is caught within about 4 MB. */
const STEP = 2 ** 12;

/** `null` if the data does not have the size that is declared. */
function inflate({ packed, size }: ZipEntry): Uint8Array | null {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new (fflate().Inflate)((chunk) => {
    if (length + chunk.length <= size) bytes.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < packed.length && length <= size; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return length === size ? bytes : null;
}

function unpack(entry: ZipEntry, origin: Origin): Uint8Array {
  const { name, method, size } = entry;
  const damaged = (reason: string): Error => unreadable(origin, `is a damaged zip: ${name} ${reason}.`);
  if (method !== STORED && method !== DEFLATED)
    throw unreadable(
      origin,
      `packs ${name} by compression method ${method}. Only deflate and stored entries can be read.`,
    );
  let bytes: Uint8Array | null;
  try {
    bytes = method === STORED ? entry.packed : inflate(entry);
  } catch (error) {
    throw damaged(`cannot be unpacked (${messageOf(error)})`);
  }
  if (bytes?.length !== size) throw damaged(`does not have its declared size of ${counted(size, 'byte')}`);
  if (crc32(bytes) !== entry.checksum) throw damaged('has a wrong checksum (CRC)');
  return bytes;
}

/** Opens a zip in memory. Each part is unpacked when it is first read. */
export function openZip(bytes: Uint8Array, place: Place): Archive {
  const { origin } = place;
  const parts = new Map<string, Part>();
  for (const entry of readDirectory(bytes, place)) {
    const { name } = entry;
    if (name.endsWith('/') && entry.size === 0) continue;
    if (parts.has(name))
      throw unreadable(origin, `has two entries named ${name}. Readers differ on which duplicate counts.`);
    const file = origin.file === null ? name : origin.file + INSIDE + name;
    parts.set(
      name,
      createPart(name, { ...origin, file }, entry.isLink, () => unpack(entry, origin)),
    );
  }
  return { ...place, parts };
}
