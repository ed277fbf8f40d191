// Turns what a user passes into an archive, and finds one part in it.
import { XmlUsageError, type Side } from '../errors';
import { describeValue, isObject, isPromise } from '../input/describe-value';
import { contentToRead, type Content } from '../input/input';
import { checkLimit, subject, type Limits, type Origin } from '../input/limits';
import { filePath, readFile } from '../input/load';
import { asUint8Array } from '../platform/bytes';
import { disk } from '../platform/disk';
import { cached } from '../tree/maps';
import { nearestWord } from '../tree/suggest';
import { quoted, visible } from '../tree/visible-text';
import { byName, contentOfPart, INSIDE, type Archive, type Part, type Scope } from './archive';
import { openFolder } from './folder';
import { openZip } from './zip/unpack';

export const ACCEPTED_ARCHIVES = 'the bytes of a zip, a file: URL, Input.fromFile or Input.fromFolder';

/** An archive as a user hands it in. */
export interface Opened extends Archive {
  /** `null` for a folder. */
  readonly zip: Uint8Array | null;
}

function isFolder(path: string): boolean {
  const { fs } = disk(`Reading ${quoted(path)}`, 'Pass the bytes of a zip.');
  return fs.existsSync(path) && fs.statSync(path).isDirectory();
}

function adviceFor(value: unknown): string {
  if (typeof value === 'string') return ' For a path, pass Input.fromFile(path) or Input.fromFolder(path).';
  if (isPromise(value)) return ' Await it, or use .resolves.';
  if (!isObject(value)) return '';
  if (typeof value.arrayBuffer === 'function') return ' Pass what `await value.arrayBuffer()` gives.';
  return typeof value.pipe === 'function' ? ' Read the stream to its end first.' : '';
}

/** A zip is held in memory whole, with the parts that are left out. */
const LARGEST_ZIP = 2 ** 31 - 1;

/** Checks and opens anything that a user hands in as an archive. What `scope` leaves out counts towards no limit. */
export function openArchive(value: unknown, side: Side, limits: Limits, scope: Scope | null = null): Opened {
  const unnamed: Origin = { side, file: null, limits, noun: 'archive' };
  const content = contentToRead(value, unnamed);
  if (content?.kind !== 'bytes' && content?.kind !== 'file') {
    const problem = `must be ${ACCEPTED_ARCHIVES}, but it is ${describeValue(value)}.${adviceFor(value)}`;
    throw new XmlUsageError(`${subject(unnamed)} ${problem}`, side);
  }
  const origin = { ...unnamed, file: content.kind === 'file' ? filePath(content.path, side) : content.file };
  const [usage, consulted] = [0, 1].map(() => ({ size: 0, entries: 0 }));
  const context = { origin, nesting: 0, prefix: '', scope, usage, consulted };
  if (content.kind === 'file' && (isFolder(origin.file!) || content.isFolder))
    return {
      ...openFolder(origin.file!, { ...context, origin: { ...origin, noun: 'folder' } }, content.followsLinks),
      zip: null,
    };
  const whole = scope ? { ...origin, limits: { ...limits, size: Math.max(limits.size, LARGEST_ZIP) } } : origin;
  const zip = content.kind === 'file' ? readFile(origin.file!, whole) : asUint8Array(content.bytes);
  checkLimit(whole, 'size', zip.length);
  return { ...openZip(zip, context), zip };
}

const innerArchives = new WeakMap<Uint8Array, Archive>();

/** Opens a part that is a zip itself. It counts once towards the limits of the archive around it. */
export function openInner(part: Part, { nesting, prefix, scope, usage, consulted }: Archive): Archive {
  const origin = { ...part.origin, noun: 'archive' };
  checkLimit(origin, 'nesting', nesting + 1);
  const context = { origin, nesting: nesting + 1, prefix: prefix + part.name + INSIDE, scope, usage, consulted };
  return cached(innerArchives, part.bytes(), (bytes) => openZip(bytes, context));
}

const MOST_NAMED = 20;

/** What to say of a name that is none of `names`. */
export function partAdvice(name: string, names: readonly string[]): string {
  if (names.length === 0) return 'There are no parts.';
  const meant = names.find((each) => each.endsWith(`/${name}`)) ?? nearestWord(name, names);
  if (meant) return `Did you mean ${visible(meant)}?`;
  const listed = names.toSorted(byName).slice(0, MOST_NAMED).map(visible).join(', ');
  return `The parts are ${listed}${names.length > MOST_NAMED ? ' and more' : ''}.`;
}

/** The content of the part with this name, which may lead into an inner archive. */
export function partContent(archive: Archive, name: string): Extract<Content, { kind: 'bytes' }> {
  const { origin, parts } = archive;
  const part = parts.get(name);
  if (part?.isLink)
    throw new XmlUsageError(`${subject(part.origin)} is a symbolic link, which is never followed.`, origin.side);
  if (part) return contentOfPart(part);
  const inner = parts.get(name.split(INSIDE)[0]);
  if (inner) return partContent(openInner(inner, archive), name.slice(inner.name.length + INSIDE.length));
  const advice = partAdvice(name, [...parts.keys()]);
  throw new XmlUsageError(`${subject(origin)} has no part ${quoted(name)}. ${advice}`, origin.side);
}
