// The engine for DTDs: the package libxml2-wasm. It has ES modules only, which a worker can import under any runner.
import { peers } from './peers';
import { inWorker, type ReadFile } from './worker';

export interface DtdJob {
  /** A document whose doctype names its external DTD by a URL, if it has one. */
  readonly text: string;
  /** With `expand`, the result has the document's text. With `validate`, the messages have its violations. */
  readonly task: 'expand' | 'validate';
}

export interface Libxml2Message {
  readonly message: string;
  /** 1 is a warning, 2 an error, and 3 an error that ends the parsing. */
  readonly level: number;
  /** The URL of the file that it is about. */
  readonly file?: string;
  readonly line: number;
  readonly col: number;
  /** Such as `/order/line[2]`. */
  readonly xpath?: string;
}

export interface DtdResult {
  readonly messages: readonly Libxml2Message[];
  /** The document with its entities replaced. It is missing if the parsing failed. */
  readonly expanded?: string;
}

/** The `file` of a message about the document itself. */
export const DOCUMENT_URL = 'document.xml';

// Expanding leaves ids alone, since a repeated id is a violation and must not end the parsing.
const SCRIPT = `
let libxml2, readFile;

async function load() {
  libxml2 = await import(require('url').pathToFileURL(file).href);
  libxml2.xmlRegisterInputProvider({
    match: () => true,
    open: (url) => libxml2.openBuffer(Buffer.from(readFile(url) ?? '')),
    read: libxml2.readBuffer,
    close: (descriptor) => (libxml2.closeBuffer(descriptor), true),
  });
}

async function work({ text, task }, read) {
  if (!libxml2) await load();
  readFile = read;
  const flags = ['NOENT', 'DTDLOAD', 'HUGE', 'NO_SYS_CATALOG', task === 'expand' ? 'SKIP_IDS' : 'DTDVALID'];
  const option = flags.reduce((all, flag) => all | libxml2.ParseOption['XML_PARSE_' + flag], 0);
  let document;
  try {
    document = libxml2.XmlDocument.fromString(text, { url: '${DOCUMENT_URL}', option });
    return { messages: document.warnings, expanded: task === 'expand' ? document.toString({ format: false }) : undefined };
  } catch (error) {
    if (!error.details?.length) throw error;
    return { messages: error.details };
  } finally {
    document?.dispose();
  }
}`;

/** The engine has no disk and no network. It gets each file of the DTD from `readFile`. */
export function parseWithDtd(job: DtdJob, readFile: ReadFile): DtdResult {
  const [{ file }] = peers('a DTD', { 'libxml2-wasm': '0.7.2' });
  return inWorker(SCRIPT, file, job, readFile);
}
