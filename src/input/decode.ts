import { Buffer } from 'node:buffer';
import { TextDecoder } from 'node:util';
import type { Language } from '../tree/node';
import { Source } from '../tree/source';
import type { Origin } from './limits';
import { parseError, type Fault } from './parse-error';

// Byte order marks, then what `<` looks like in a wide encoding without one.
const SIGNATURES: readonly (readonly [start: string, encoding: string])[] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['3c000000', 'utf-32le'],
  ['0000003c', 'utf-32be'],
  ['3c00', 'utf-16le'],
  ['003c', 'utf-16be'],
];

const PACKED: readonly (readonly [start: string, fault: Fault])[] = [
  ['1f8b', { reason: 'the bytes are gzip data', fix: 'Decompress them first, for example with zlib.gunzipSync.' }],
  [
    '504b0304',
    { reason: 'the bytes are a ZIP archive', fix: 'Unpack it and compare a part, such as word/document.xml.' },
  ],
];

const DECLARED = /^[ \t\r\n]*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;
const WIDE = /^(utf-?(16|32)|ucs-?[24]|unicode$)/;

function metaCharset(html: string): string | undefined {
  for (const [tag] of html.replace(/<!--[^]*?(?:-->|$)/g, '').matchAll(/<meta\s[^>]*/gi)) {
    const isContentType = /http-equiv\s*=\s*["']?content-type/i.test(tag);
    const found = /charset\s*=\s*["']?\s*([\w.:-]+)/i.exec(
      isContentType ? tag : tag.replace(/content\s*=\s*("[^"]*"|'[^']*')/i, ''),
    );
    if (found) return found[1];
  }
  return undefined;
}

function declaredEncoding(bytes: Buffer, language: Language): string | undefined {
  const start = bytes.toString('latin1', 0, language === 'xml' ? 1024 : 8192);
  return ((language === 'html' ? metaCharset(start) : undefined) ?? DECLARED.exec(start)?.[1])?.toLowerCase();
}

/** The text as far as it could be decoded. */
interface Decoded {
  readonly text: string;
  readonly whole: boolean;
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): Decoded {
  let text = '';
  for (let i = 0; i + 4 <= bytes.length; i += 4) {
    const code = littleEndian ? bytes.readUInt32LE(i) : bytes.readUInt32BE(i);
    if (code > 0x10ffff) return { text, whole: false };
    text += String.fromCodePoint(code);
  }
  return { text, whole: bytes.length % 4 === 0 };
}

function decodeWithNode(bytes: Buffer, encoding: string): Decoded {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    if (decoder.encoding === 'utf-8') return { text: decoder.decode(bytes), whole: true };
    // Streaming avoids the shortcut by which Node 20 reads windows-1252 as Latin-1.
    return { text: decoder.decode(bytes, { stream: true }) + decoder.decode(), whole: true };
  } catch {
    return { text: new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1)[0], whole: false };
  }
}

/** `undefined` if the encoding is unknown. */
function decodeAs(bytes: Buffer, encoding: string, language: Language): Decoded | undefined {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
  // Browsers, and so TextDecoder, take these two for windows-1252. XML takes them at their word.
  if (language === 'xml' && /^(iso[-_]?8859[-_]?1|latin-?1)$/.test(encoding)) {
    return { text: bytes.toString('latin1'), whole: true };
  }
  if (language === 'xml' && /^(us-)?ascii$/.test(encoding)) {
    const end = bytes.findIndex((byte) => byte > 0x7f);
    return { text: bytes.toString('latin1', 0, end < 0 ? bytes.length : end), whole: end < 0 };
  }
  try {
    return decodeWithNode(bytes, encoding);
  } catch {
    return undefined;
  }
}

function invalidBytes(encoding: string, language: Language): Fault {
  const reason = `the bytes here are not ${encoding.toUpperCase()}`;
  if (WIDE.test(encoding))
    return { reason, fix: 'The data may be cut short, or joined from parts in different encodings.' };
  const declaration =
    language === 'html' ? '<meta charset="windows-1252">' : '<?xml version="1.0" encoding="windows-1252"?>';
  return {
    reason,
    fix: `It was probably saved in another encoding. Save it as UTF-8, or declare the real one, as in ${declaration}.`,
  };
}

/** Decodes by byte order mark, then by declaration, else as UTF-8. It never substitutes a character. */
export function decode(bytes: Buffer, language: Language, origin: Origin): string {
  const refuse = (fault: Fault, text: string, offset: number): never => {
    throw parseError(origin, fault, offset < 0 ? null : new Source(text, origin.file), offset, 'cannot be decoded');
  };
  const refuseDeclaration = (fault: Fault): never => refuse(fault, bytes.toString('latin1', 0, 100), 0);

  const start = bytes.toString('hex', 0, 4);
  const packed = PACKED.find(([signature]) => start.startsWith(signature));
  if (packed) refuse(packed[1], '', -1);

  const marked = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  let encoding = marked ?? declaredEncoding(bytes, language) ?? 'utf-8';
  if (!marked && WIDE.test(encoding)) {
    if (language === 'xml') {
      refuseDeclaration({
        reason: `it declares ${encoding.toUpperCase()}, but its bytes are not in that encoding`,
        fix: 'Correct the declaration, or pass the document as a string, whose declared encoding is not applied.',
      });
    }
    encoding = 'utf-8';
  }

  const { text, whole } =
    decodeAs(bytes, encoding, language) ??
    refuseDeclaration({
      reason: `the encoding "${encoding}" is unknown`,
      fix: 'Decode the bytes yourself and pass a string.',
    });
  return whole ? text : refuse(invalidBytes(encoding, language), text, text.length);
}
