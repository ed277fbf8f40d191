import type { Language } from '../tree/node';
import { Source } from '../tree/source';
import { decodeAs, fromCodes } from './encodings';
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
    {
      reason: 'the bytes are a ZIP archive',
      fix: "Use toBeSimilarArchive, or for one part Input.fromArchive(bytes, 'word/document.xml').",
    },
  ],
];

/** Read as HTML, a PDF would be a long text in which nothing is found, so every negated search would pass. */
export function refusePdf(start: string, origin: Origin): void {
  if (!start.startsWith('%PDF-')) return;
  const fix = 'If it has XML attached, as an electronic invoice does, extract that with a PDF library and pass it.';
  throw parseError(origin, { reason: 'it is a PDF', fix }, null, 0, 'cannot be read');
}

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

function declaredEncoding(bytes: Uint8Array, language: Language): string | undefined {
  const start = fromCodes(bytes.subarray(0, language === 'xml' ? 1024 : 8192));
  return ((language === 'html' ? metaCharset(start) : undefined) ?? DECLARED.exec(start)?.[1])?.toLowerCase();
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

function signatureOf(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = signatureOf(bytes);
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

/** The encoding that bytes claim to have. */
export function encodingOf(bytes: Uint8Array, language: Language): string {
  return markedEncoding(bytes) ?? declaredEncoding(bytes, language) ?? 'utf-8';
}

/** Decodes by byte order mark, then by declaration, else as UTF-8. It drops one mark, and never substitutes a character. */
export function decode(bytes: Uint8Array, language: Language, origin: Origin): string {
  const refuse = (fault: Fault, text: string, offset: number): never => {
    throw parseError(origin, fault, offset < 0 ? null : new Source(text, origin.file), offset, 'cannot be decoded');
  };
  const refuseDeclaration = (fault: Fault): never => refuse(fault, fromCodes(bytes.subarray(0, 100)), 0);

  const start = signatureOf(bytes);
  const packed = PACKED.find(([signature]) => start.startsWith(signature));
  if (packed) refuse(packed[1], '', -1);
  refusePdf(fromCodes(bytes.subarray(0, 5)), origin);

  let encoding = encodingOf(bytes, language);
  if (!markedEncoding(bytes) && WIDE.test(encoding)) {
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
