import { messageOf, XmlAlikeError, XmlParseError, XmlUsageError, type Side } from '../errors';
import { asUint8Array, joinBytes } from '../platform/bytes';
import { disk, type Disk } from '../platform/disk';
import type { Language } from '../tree/node';
import { quoted, visible } from '../tree/visible-text';
import { isBlank } from '../tree/whitespace';
import { describeWithAdvice } from './advice';
import { decode, refusePdf } from './decode';
import { isObject } from './describe-value';
import { ACCEPTED_INPUTS, contentToRead, type Content, type FileUrl } from './input';
import { checkLimit, subject, type Limits, type Origin } from './limits';

/** An input that is checked and in memory, and can be parsed any number of times. */
export interface Loaded {
  readonly origin: Origin;
  readonly content: Extract<Content, { kind: 'text' | 'node' | 'template' }>;
}

function misuse(origin: Origin, problem: string): XmlUsageError {
  return new XmlUsageError(`${subject(origin)} ${problem}`, origin.side);
}

function diskFor(file: string): Disk {
  return disk(`Reading ${quoted(file)}`, 'Pass its content as a string or as bytes.');
}

/** The path that a string or a `file:` URL stands for. */
export function filePath(path: string | FileUrl, side?: Side): string {
  if (typeof path === 'string') return path;
  const refusal = `${quoted(path.href)} is not the URL of a local file. Nothing is ever fetched.`;
  if (path.protocol !== 'file:') throw new XmlUsageError(refusal, side);
  const { pathOfUrl } = diskFor(path.href);
  try {
    return pathOfUrl(path.href);
  } catch {
    throw new XmlUsageError(refusal, side);
  }
}

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no file',
  EISDIR: 'a folder is',
  EACCES: 'permission is denied',
};

/** Reads to the end, or to the size limit: a pipe does not tell its size. */
function readDescriptor({ fstatSync, readSync }: Disk['fs'], descriptor: number, origin: Origin): Uint8Array {
  const { size } = fstatSync(descriptor);
  checkLimit(origin, 'size', size);
  const chunks: Uint8Array[] = [];
  for (let total = 0; ;) {
    const chunk = new Uint8Array(Math.max(size - total, 65536));
    const length = readSync(descriptor, chunk);
    if (length === 0) return joinBytes(chunks);
    checkLimit(origin, 'size', (total += length));
    chunks.push(chunk.subarray(0, length));
  }
}

export function readFile(file: string, origin: Origin): Uint8Array {
  const { fs, path } = diskFor(file);
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    return readDescriptor(fs, descriptor, origin);
  } catch (error) {
    if (error instanceof XmlAlikeError) throw error;
    const problem = FILE_PROBLEMS[String(isObject(error) && error.code)];
    throw misuse(
      origin,
      `cannot be read: ${visible(problem ? `${problem} at ${path.resolve(file)}` : messageOf(error))}.`,
    );
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function looksLikePath(text: string, language: Language): boolean {
  if (text.length > 1024 || /[<\r\n]/.test(text)) return false;
  // Plain text is a valid HTML fragment, so there only an unmistakable file name counts.
  return language === 'html' ? /^\S+\.x?html?$/i.test(text) : /\.[a-z]\w{1,9}$|^(\.{0,2}\/|[a-z]:\\|file:)/i.test(text);
}

function loadText(text: string, language: Language, origin: Origin): Loaded {
  // HTML without content is an empty fragment.
  if (language === 'xml' && isBlank(text)) {
    throw new XmlParseError(`${subject(origin)} is empty${text === '' ? '' : ', but for whitespace'}.`, origin.side, {
      line: 1,
      column: 1,
    });
  }
  return { origin, content: { kind: 'text', text } };
}

/** Checks anything that a user hands in, and reads and decodes it. */
export function load(value: unknown, side: Side, language: Language, limits: Limits, noun?: string): Loaded {
  const origin: Origin = { side, file: null, limits, noun };
  const content = contentToRead(value, origin);
  if (!content) throw misuse(origin, `must be ${ACCEPTED_INPUTS}, but it is ${describeWithAdvice(value)}`);
  if (content.kind === 'node' || content.kind === 'template') return { origin, content };
  if (content.kind === 'text') {
    checkLimit(origin, 'size', content.text.length);
    refusePdf(content.text, origin);
    if (typeof value === 'string' && looksLikePath(value, language)) {
      throw misuse(
        origin,
        `looks like a path, but a string is always markup. To read a file, pass Input.fromFile(${quoted(value)}).`,
      );
    }
    // Decoding drops the byte order mark of bytes. A second one is a character of the document.
    return loadText(content.text.replace(/^\uFEFF/, ''), language, origin);
  }
  const named = { ...origin, file: content.kind === 'file' ? filePath(content.path, side) : content.file };
  const bytes = content.kind === 'file' ? readFile(named.file!, named) : asUint8Array(content.bytes);
  checkLimit(named, 'size', bytes.length);
  return loadText(decode(bytes, language, named), language, named);
}
