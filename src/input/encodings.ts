import { textDecoder } from '../platform/text';
import type { Language } from '../tree/node';

/** The text as far as it could be decoded. */
export interface Decoded {
  readonly text: string;
  readonly whole: boolean;
}

/** Few enough to be the arguments of one call. */
const CHUNK = 8192;
const ASCII = /^(?:(?:us-)?ascii|ansi_x3\.4-1968)$/;
const WINDOWS = /^(?:windows-|(?:x-)?cp125|dos-)/;

/** The characters with these numbers. For bytes, that is ISO-8859-1. */
export function fromCodes(codes: Uint8Array | Uint16Array | Uint32Array): string {
  const parts: string[] = [];
  for (let i = 0; i < codes.length; i += CHUNK)
    parts.push(Reflect.apply(String.fromCodePoint, null, codes.subarray(i, i + CHUNK)) as string);
  return parts.join('');
}

function upTo(codes: Uint8Array | Uint16Array | Uint32Array, isInvalid: (code: number) => boolean): Decoded {
  const end = codes.findIndex(isInvalid);
  return { text: fromCodes(end < 0 ? codes : codes.subarray(0, end)), whole: end < 0 };
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): Decoded {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const codes = new Uint32Array(bytes.length >> 2).map((_, i) => view.getUint32(i * 4, littleEndian));
  const { text, whole } = upTo(codes.subarray(codes[0] === 0xfeff ? 1 : 0), (code) => code > 0x10ffff);
  return { text, whole: whole && bytes.length % 4 === 0 };
}

/** Streaming avoids the shortcut by which Node 20 reads windows-1252 as Latin-1. */
function streamed(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = textDecoder(encoding, { fatal });
  return decoder.encoding === 'utf-8'
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** For an ISO encoding that a Windows one extends. In the original, the bytes 0x80 to 0x9F are control characters. */
function decodeIso(bytes: Uint8Array, encoding: string): Decoded {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = streamed(everyByte, encoding, false);
  const codes = new Uint16Array(bytes).map((byte) => (byte < 0xa0 ? byte : characters.charCodeAt(byte)));
  return upTo(codes, (code) => code === 0xfffd);
}

/** Decodes, and drops one byte order mark. `undefined` if the encoding is unknown. */
export function decodeAs(bytes: Uint8Array, label: string, language: Language): Decoded | undefined {
  if (label.startsWith('utf-32')) return decodeUtf32(bytes, label === 'utf-32le');
  const isXml = language === 'xml';
  if (isXml && ASCII.test(label)) return upTo(bytes, (byte) => byte > 0x7f);
  if (isXml && /^(?:iso[-_]?8859[-_]?1|latin-?1)$/.test(label)) return { text: fromCodes(bytes), whole: true };

  let encoding: string;
  try {
    ({ encoding } = textDecoder(label));
  } catch {
    return undefined;
  }
  // Browsers, and so TextDecoder, take ISO-8859-1, -9 and -11 for Windows encodings. XML takes them at their word.
  if (isXml && WINDOWS.test(encoding) && !WINDOWS.test(label)) return decodeIso(bytes, encoding);
  try {
    return { text: streamed(bytes, encoding, true), whole: true };
  } catch {
    return { text: streamed(bytes, encoding, false).split('\uFFFD', 1)[0], whole: false };
  }
}
