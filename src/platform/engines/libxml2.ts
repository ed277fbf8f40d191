// The engine for DTDs: the package libxml2-wasm. It has ES modules only, which a worker can import under any runner.
import { peers } from './peers';
import { inWorker, type ReadFile } from './worker';

export interface DtdJob {
  /** A document whose doctype names its external DTD by a URL, if it has one. */
  readonly text: string;
  /** The URL of the one DTD to validate against. With `null`, the document's whole doctype applies. */
  readonly onlyDtd: string | null;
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
  /** What came up while the document and the DTD were parsed. */
  readonly parsing: readonly Libxml2Message[];
  /** The document with its entities replaced. It is missing if the parsing failed. */
  readonly expanded?: string;
  readonly validating: readonly Libxml2Message[];
}

/** The `file` of a message about the document itself. */
export const DOCUMENT_URL = 'document.xml';

// The first parse leaves ids alone, since a repeated id is a violation and must not end the parsing.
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

function messagesOf(step) {
  try {
    step();
    return [];
  } catch (error) {
    if (!error.details?.length) throw error;
    return error.details;
  }
}

async function work({ text, onlyDtd }, read) {
  if (!libxml2) await load();
  readFile = read;
  const made = [];
  const keep = (object) => (made.push(object), object);
  const parse = (extra) => {
    const names = ['NOENT', 'DTDLOAD', 'HUGE', 'BIG_LINES', 'NO_SYS_CATALOG', extra];
    const option = names.reduce((all, name) => all | libxml2.ParseOption['XML_PARSE_' + name], 0);
    return keep(libxml2.XmlDocument.fromString(text, { url: '${DOCUMENT_URL}', option }));
  };
  try {
    let document;
    const parsing = messagesOf(() => (document = parse('SKIP_IDS')));
    if (!document) return { parsing, validating: [] };
    const expanded = document.toString({ format: false });
    const validating = messagesOf(() => {
      if (onlyDtd === null) return parse('DTDVALID');
      const dtd = keep(libxml2.XmlDtd.fromString('<!ENTITY % xmlalike.dtd SYSTEM "' + onlyDtd + '">%xmlalike.dtd;'));
      new libxml2.DtdValidator(dtd).validate(document);
    });
    return { parsing: document.warnings, expanded, validating };
  } finally {
    for (const object of made) object.dispose();
  }
}`;

/** The engine has no disk and no network. It gets each file of the DTD from `readFile`. */
export function validateWithDtd(job: DtdJob, readFile: ReadFile): DtdResult {
  const [{ file }] = peers('a DTD', { 'libxml2-wasm': '0.7.2' });
  return inWorker(SCRIPT, file, job, readFile);
}
