let table: Int32Array | undefined;

function remainderOf(byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
  return remainder;
}

const sums = new WeakMap<Uint8Array, number>();

/** The checksum that zip files use. The bytes must not change afterwards, since it is remembered. */
export function crc32(bytes: Uint8Array): number {
  let sum = sums.get(bytes);
  if (sum !== undefined) return sum;
  const remainders = (table ??= Int32Array.from({ length: 256 }, (_, byte) => remainderOf(byte)));
  sum = -1;
  for (let i = 0; i < bytes.length; i++) sum = remainders[(sum ^ bytes[i]) & 0xff] ^ (sum >>> 8);
  sums.set(bytes, (sum = ~sum >>> 0));
  return sum;
}
