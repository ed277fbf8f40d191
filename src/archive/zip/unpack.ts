// Opens a zip in memory, and unpacks and checks each part when it is first read.
import { messageOf } from '../../errors';
import type { Origin } from '../../input/limits';
import { fflate } from '../../platform/libraries';
import { counted } from '../../tree/visible-text';
import { consult, createPart, INSIDE, unreadable, type Archive, type Context, type Part } from '../archive';
import { crc32 } from './crc32';
import { readDirectory, type ZipEntry } from './directory';

const STORED = 0;
const DEFLATED = 8;
/** The packed bytes to inflate at a time. Each gives 1,032 at most, so a wrong size is noticed within about 4 MB. */
const STEP = 2 ** 12;

/** `null` if the data does not have the size that is declared. */
function inflate(packed: Uint8Array, size: number): Uint8Array | null {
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
  const packed = entry.packed();
  let bytes: Uint8Array | null;
  try {
    bytes = method === STORED ? packed : inflate(packed, size);
  } catch (error) {
    throw damaged(`cannot be unpacked (${messageOf(error)})`);
  }
  if (bytes?.length !== size) throw damaged(`does not have its declared size of ${counted(size, 'byte')}`);
  if (crc32(bytes) !== entry.checksum) throw damaged('has a wrong checksum (CRC)');
  return bytes;
}

/** The first bytes of an entry, unchecked. Data that cannot be inflated has none. */
function startOf({ method, packed }: ZipEntry): Uint8Array {
  const data = packed().subarray(0, STEP);
  if (method === STORED) return data;
  let start = data.subarray(0, 0);
  try {
    new (fflate().Inflate)((chunk) => (start = chunk)).push(data);
  } catch {
    // The damage is reported if the part is ever read.
  }
  return start;
}

export function openZip(zip: Uint8Array, context: Context): Archive {
  const { origin } = context;
  const entries = readDirectory(zip, context);
  const firstOffset = entries.reduce((lowest, { offset }) => Math.min(lowest, offset), Infinity);
  const parts = new Map<string, Part>();
  for (const entry of entries) {
    const { name, isLink, isAdmitted } = entry;
    if (/[/\\]$/.test(name) && entry.size === 0) continue;
    if (isAdmitted && parts.has(name))
      throw unreadable(origin, `has two entries named ${name}. Readers differ on which duplicate counts.`);
    const part = createPart({
      name,
      origin: { ...origin, file: origin.file === null ? name : origin.file + INSIDE + name },
      isLink,
      entry: { isFirst: entry.offset === firstOffset, isCompressed: entry.method !== STORED },
      bytes() {
        if (!isAdmitted) consult(context, entry.size);
        return unpack(entry, origin);
      },
      start: () => startOf(entry),
    });
    parts.set(name, part);
  }
  return { ...context, parts };
}
