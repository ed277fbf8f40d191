import { decodeAs } from '../input/encodings';
import { utf8Bytes } from '../platform/text';

/** Writes text in one encoding. */
export interface Encoder {
  /** Whether the encoding can write a character. Absent for UTF encodings, which can write them all. */
  readonly has?: (character: string) => boolean;
  readonly encode: (text: string) => Uint8Array;
}

/** UTF-16 if a unit has 2 bytes, UTF-32 if it has 4. */
function wide(size: 2 | 4, littleEndian: boolean): Encoder['encode'] {
  return (text) => {
    const view = new DataView(new ArrayBuffer(text.length * size));
    let length = 0;
    for (const unit of size === 2 ? text.split('') : text) {
      view[size === 2 ? 'setUint16' : 'setUint32'](length, unit.codePointAt(0)!, littleEndian);
      length += size;
    }
    return new Uint8Array(view.buffer, 0, length);
  };
}

const UNICODE = new Map<string, Encoder['encode']>([
  ['utf-8', utf8Bytes],
  ['utf8', utf8Bytes],
  ['utf-16le', wide(2, true)],
  ['utf-16be', wide(2, false)],
  ['utf-32le', wide(4, true)],
  ['utf-32be', wide(4, false)],
]);

/**
 * The bytes for each character of a legacy encoding. Node has only decoders for these, so the table is made by decoding
 * every byte, and every pair whose first byte is no character by itself.
 */
function tableOf(encoding: string): Map<string, readonly number[]> {
  const table = new Map<string, readonly number[]>();
  const learn = (...bytes: number[]): boolean => {
    const decoded = decodeAs(Uint8Array.from(bytes), encoding, 'xml');
    if (decoded?.whole && !table.has(decoded.text)) table.set(decoded.text, bytes);
    return decoded?.whole === true;
  };
  const everyByte = Array.from({ length: 256 }, (_, byte) => byte);
  for (const lead of everyByte.filter((byte) => !learn(byte)))
    for (const trail of everyByte.slice(0x40)) learn(lead, trail);
  return table;
}

/** Its `encode` drops characters that the encoding lacks, so ask `has` first. */
export function encoderOf(encoding: string): Encoder {
  const encode = UNICODE.get(encoding);
  if (encode) return { encode };
  const table = tableOf(encoding);
  return {
    has: (character) => table.has(character),
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      let length = 0;
      for (const character of text) for (const byte of table.get(character) ?? []) bytes[length++] = byte;
      return bytes.subarray(0, length);
    },
  };
}
