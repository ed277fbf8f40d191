import { XmlParseError } from '../../errors';
import { decode } from '../../input/decode';
import type { Origin } from '../../input/limits';
import { readFile } from '../../input/load';
import { utf8Bytes } from '../../platform/text';
import type { Language } from '../../tree/node';
import type { HtmlOptions, XmlOptions } from '../builder/diff-builder';
import { Capture } from './capture';
import { matchGoldenFile, type FileAssertion, type GoldenFile } from './golden-file';

/** The file is UTF-8. If the markup declares another encoding, a byte order mark overrules that. */
function bytesOf(print: string, language: Language, origin: Origin): Uint8Array {
  const text = `${print}\n`;
  const bytes = utf8Bytes(text);
  try {
    if (decode(bytes, language, origin) === text) return bytes;
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
  }
  return utf8Bytes(`\uFEFF${text}`);
}

function readStored({ path, mode }: GoldenFile, language: Language, origin: Origin): string {
  try {
    return decode(readFile(path, origin), language, origin).replace(/\r?\n$/, '');
  } catch (error) {
    if (mode === 'all' && error instanceof XmlParseError) return '';
    throw error;
  }
}

function markupFile(language: Language): FileAssertion<XmlOptions | HtmlOptions> {
  return (defaults, received, file, options) => {
    const capture = new Capture(language, received, [defaults[language], options]);
    const origin: Origin = { side: 'control', file: file.path, limits: capture.settings.limits };
    return matchGoldenFile(file, {
      bytes: () => bytesOf(capture.print(), language, origin),
      mismatch() {
        const text = readStored(file, language, origin);
        const outcome = capture.against({ text, file: file.path, isPrint: true }, file.mode);
        if (outcome.matches) return null;
        const bytes = file.mode === 'all' ? bytesOf(outcome.replacement(), language, origin) : undefined;
        return { bytes, explain: outcome.explain };
      },
    });
  };
}

export const xmlFile: FileAssertion<XmlOptions> = markupFile('xml');
export const htmlFile: FileAssertion<HtmlOptions> = markupFile('html');
