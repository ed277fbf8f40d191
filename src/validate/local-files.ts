// Which files validation may read: local ones only, and only those that a schema names.
import { decode } from '../input/decode';
import type { Limits } from '../input/limits';
import { filePath, readFile } from '../input/load';
import { disk } from '../platform/disk';
import type { ReadFile } from '../platform/engines/worker';
import { quoted, visible } from '../tree/visible-text';
import { schemaError, theSchema, withoutDeclaration } from './schema';

/** The URL from which the references in a file are looked up. A string counts as a file in the working directory. */
export function urlOf(file: string | null): string {
  const { path, urlOfPath } = disk();
  return urlOfPath(path.resolve(file ?? '(string)'));
}

/** The path that a location stands for. It is `undefined` for a web address or anything else that is not local. */
export function localPath(location: string, base: string): string | undefined {
  const url = URL.canParse(location, base) ? new URL(location, base) : null;
  return url?.protocol === 'file:' && url.host === '' && !/%2f/i.test(url.pathname)
    ? filePath(url, 'control')
    : undefined;
}

/** The local file at a location. `refuse` gets the end of a sentence that starts as "It refers to the location, ". */
export function fileAt(location: string, base: string, refuse: (problem: string) => never): string {
  const file = localPath(location, base) ?? refuse('and nothing is ever fetched');
  const { fs } = disk();
  // Reading a device or a pipe might never end.
  return fs.existsSync(file) && fs.statSync(file).isFile() ? file : refuse(`but there is no file at ${visible(file)}`);
}

/** Whether the text has the file's location in quotes. */
function namesFile(text: string, base: string, file: string): boolean {
  const name = disk().path.basename(file);
  for (const [, , location] of text.matchAll(/(["']|&quot;|&apos;)(?=([^"'<>&\n]*)\1)/g)) {
    const mayFit = location.includes(name) || location.includes('%');
    if (mayFit && localPath(location, base) === file) return true;
  }
  return false;
}

/**
 * Serves an engine the files of a schema. A file is served only if the schema, or a file that was served before, has
 * its location in quotes. So a received document cannot choose a file, by an entity or by a value that a rule passes
 * to `document()`, and get its content into a message.
 */
export function filesNamedBy(
  schema: { readonly text: string; readonly file: string | null },
  limits: Limits,
): ReadFile {
  const main = urlOf(schema.file);
  const texts = new Map([[localPath(main, main)!, schema.text]]);
  return (url) => {
    const refuse = (problem: string): never => {
      throw schemaError(`${theSchema(schema.file)} asks for ${quoted(url)}, ${problem}.`);
    };
    const file = localPath(url, main) ?? refuse('and nothing is ever fetched. Point it at a local copy');
    if (!texts.has(file)) {
      if (![...texts].some(([from, text]) => namesFile(text, urlOf(from), file)))
        refuse('and only a file that the schema itself names in quotes is read');
      const origin = { side: 'control', file: fileAt(url, main, refuse), limits, noun: 'schema' } as const;
      texts.set(file, decode(readFile(file, origin), 'xml', origin));
    }
    return withoutDeclaration(texts.get(file)!);
  };
}
