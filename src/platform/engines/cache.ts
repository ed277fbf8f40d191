// Keeps texts that are slow to make in node_modules/.cache/xmlalike. Trouble with that folder only costs time.
import { disk } from '../disk';
import { builtin } from '../modules';

export function digestOf(text: string): string {
  return builtin('crypto')!.createHash('sha256').update(text).digest('hex');
}

/** In the nearest node_modules at or above the working directory. Without one, nothing is cached. */
function fileFor(key: string): string | undefined {
  const { fs, path } = disk();
  for (let folder = path.resolve(); ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, 'node_modules'))) return path.join(folder, 'node_modules/.cache/xmlalike', key);
    if (folder === path.dirname(folder)) return undefined;
  }
}

/** An entry starts with a digest of its key and its text. So one that is cut short, edited or renamed is not used. */
function entryFor(key: string, text: string): string {
  return `${digestOf(key + text)}\n${text}`;
}

function read(file: string, key: string): string | undefined {
  try {
    const entry = disk().fs.readFileSync(file, 'utf8');
    const text = entry.slice(entry.indexOf('\n') + 1);
    return entry.startsWith(digestOf(key + text)) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Writes under another name first, so that a parallel test run never reads half an entry. */
function write(file: string, entry: string): void {
  const { fs, path } = disk();
  const unfinished = `${file}.${builtin('crypto')!.randomUUID()}`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    try {
      fs.writeFileSync(unfinished, entry);
      fs.renameSync(unfinished, file);
    } finally {
      fs.rmSync(unfinished, { force: true });
    }
  } catch {
    // The folder is read-only or the disk is full. The next run makes the text again.
  }
}

/** The text that is stored under `key`, or else the one that `make` gives. */
export function cachedOnDisk(key: string, make: () => string): string {
  const file = fileFor(key);
  const stored = file && read(file, key);
  if (stored) return stored;
  const text = make();
  if (file) write(file, entryFor(key, text));
  return text;
}
