// Reads the list of entries at the end of a zip. `fflate` can do that too, but tells neither checksums nor encryption,
// and trusts every size.
import { counted, quoted } from '../../tree/visible-text';
import { admit, firstDifferentByte, unreadable, type Context } from '../archive';
import { decodeName } from './names';

/** An entry as the zip's directory describes it. */
export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  /** Where its own header starts in the zip. */
  readonly offset: number;
  readonly isLink: boolean;
  /** It is compared, and has been counted towards the limits. */
  readonly isAdmitted: boolean;
  /** Its data as the zip holds it. This throws if the entry is encrypted, or its own header contradicts the directory. */
  readonly packed: () => Uint8Array;
}

// The signatures of the records.
const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END = 0x06054b50;
const END_64 = 0x06064b50;
const END_64_LOCATOR = 0x07064b50;
/** Office keeps its old formats, and files with a password, in such a container. */
const COMPOUND_FILE = 0xe011cfd0;

// The flags of an entry, and the ids of its extra fields.
const ENCRYPTED = 1;
const STREAMED = 1 << 3;
const UTF8_NAME = 1 << 11;
const ZIP_64 = 0x0001;
const UNICODE_PATH = 0x7075;

const END_SIZE = 22;
/** A field with this value has its real one in the Zip64 extra field. */
const WIDENED = 0xffffffff;
export const UNIX = 3;
export const SYMBOLIC_LINK = 0o12;

/** A zip writes numbers with their lowest byte first. */
function numberIn(bytes: Uint8Array): number {
  return bytes.reduceRight((value, byte) => value * 256 + byte, 0);
}

function signatureOf(bytes: Uint8Array): number {
  return numberIn(bytes.subarray(0, 4));
}

/** Whether bytes start as a zip does. */
export function isZip(bytes: Uint8Array): boolean {
  return [LOCAL_HEADER, END].includes(signatureOf(bytes));
}

function excerptOf(bytes: Uint8Array): string {
  return quoted(String.fromCharCode(...bytes.subarray(0, 61)), 60);
}

function whyNoZip(bytes: Uint8Array): string {
  if (isZip(bytes))
    return 'is cut short: the list of entries at the end of the zip is missing. Wait until the writer has finished.';
  if (bytes.length === 0) return 'is not a zip: it is empty.';
  if (signatureOf(bytes) === COMPOUND_FILE)
    return 'is not a zip. It is an encrypted Office file, or in an old format such as .doc or .xls.';
  return `is not a zip: it starts with ${excerptOf(bytes)}.`;
}

/** Where the first entry of a zip starts in bytes that may have something else before it; -1 if there is none. */
function startOfZip(bytes: Uint8Array): number {
  let at = bytes.indexOf(LOCAL_HEADER & 0xff);
  while (at >= 0 && !isZip(bytes.subarray(at, at + 4))) at = bytes.indexOf(LOCAL_HEADER & 0xff, at + 1);
  return at;
}

class DirectoryReader {
  private readonly bytes: Uint8Array;
  private readonly context: Context;

  constructor(bytes: Uint8Array, context: Context) {
    this.bytes = bytes;
    this.context = context;
  }

  read(): ZipEntry[] {
    const { count, start, end } = this.bounds();
    const entries: ZipEntry[] = [];
    let at = start;
    while (entries.length < count) {
      entries.push(this.entry(at));
      at += 46 + this.number(at + 28, 2) + this.number(at + 30, 2) + this.number(at + 32, 2);
    }
    if (at !== end) this.damaged('its list of entries is not as long as it says');
    return entries;
  }

  private bounds(): { count: number; start: number; end: number } {
    const last = this.bytes.length - END_SIZE;
    let at = last;
    const isEnd = (): boolean => this.number(at, 4) === END && at + this.number(at + 20, 2) <= last;
    while (at >= 0 && !isEnd()) at = last - at < 0xffff ? at - 1 : -1;
    if (at < 0) throw unreadable(this.context.origin, whyNoZip(this.bytes));
    // Some writers fill the last block with zeros.
    const rest = this.bytes.subarray(at + END_SIZE + this.number(at + 20, 2));
    if (rest.some((byte) => byte !== 0)) this.damaged(`${excerptOf(rest)} follows its end`);

    const isWide = at >= 20 && this.number(at - 20, 4) === END_64_LOCATOR;
    if (isWide && this.number((at = this.number(at - 12, 8)), 4) !== END_64) this.misplaced();
    const [count, length, start] = isWide
      ? [this.number(at + 32, 8), this.number(at + 40, 8), this.number(at + 48, 8)]
      : [this.number(at + 10, 2), this.number(at + 12, 4), this.number(at + 16, 4)];
    // A zip that is cut short may end in a zip that it holds, whose offsets then lead elsewhere.
    if (start + length !== at) this.misplaced();
    return { count, start, end: at };
  }

  /** Data before a zip, such as a warning that the writer printed, puts all its offsets wrong. */
  private misplaced(): never {
    const start = startOfZip(this.bytes);
    if (start <= 0) this.damaged('its list of entries is not where it says');
    const data = excerptOf(this.bytes.subarray(0, start));
    throw unreadable(this.context.origin, `has ${counted(start, 'byte')} of other data before the zip: ${data}.`);
  }

  private entry(at: number): ZipEntry {
    this.expect(at, DIRECTORY_ENTRY);
    const written = this.stretch(at + 46, this.number(at + 28, 2));
    const flags = this.number(at + 8, 2);
    const name = decodeName(written, flags & UTF8_NAME ? undefined : this.extraField(at, UNICODE_PATH));

    const wide = this.extraField(at, ZIP_64);
    let wideAt = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = this.number(at + field, 4);
      return value === WIDENED && wide ? numberIn(wide.subarray(wideAt, (wideAt += 8))) : value;
    });
    const [method, checksum] = [this.number(at + 10, 2), this.number(at + 16, 4)];

    const packed = (): Uint8Array => {
      this.expect(offset, LOCAL_HEADER);
      if ((flags | this.number(offset + 6, 2)) & ENCRYPTED)
        throw unreadable(this.context.origin, `is encrypted: ${name} needs a password. Write it without one.`);
      const repeated = this.stretch(offset + 30, this.number(offset + 26, 2));
      if (firstDifferentByte(written, repeated) >= 0)
        this.damaged(`the entry ${name} is also called ${decodeName(repeated)}`);
      const data = this.stretch(offset + 30 + repeated.length + this.number(offset + 28, 2), packedSize);
      this.checkHeader(entry, packedSize);
      return data;
    };
    const isLink = this.number(at + 5, 1) === UNIX && this.number(at + 40, 2) >> 12 === SYMBOLIC_LINK;
    const isAdmitted = admit(this.context, name, size);
    const entry = { name, method, checksum, size, offset, isLink, isAdmitted, packed };
    // A wrong header is reported before anything is unpacked.
    if (isAdmitted) packed();
    return entry;
  }

  /** An entry's own header repeats what the directory says. One that was written as a stream knows only its method. */
  private checkHeader({ name, method, checksum, size, offset }: ZipEntry, packedSize: number): void {
    if (this.number(offset + 8, 2) !== method) this.damaged(`it gives two compression methods for ${name}`);
    if (this.number(offset + 6, 2) & STREAMED) return;
    if (this.number(offset + 14, 4) !== checksum) this.damaged(`it gives two checksums (CRC) for ${name}`);
    const says = (field: number, value: number): boolean => [value, WIDENED].includes(this.number(offset + field, 4));
    if (!says(18, packedSize) || !says(22, size)) this.damaged(`it gives two sizes for ${name}`);
  }

  /** The data of an extra field of the directory's entry that starts at `entry`. */
  private extraField(entry: number, id: number): Uint8Array | undefined {
    const start = entry + 46 + this.number(entry + 28, 2);
    const end = start + this.number(entry + 30, 2);
    for (let at = start; at + 4 <= end; at += 4 + this.number(at + 2, 2))
      if (this.number(at, 2) === id) return this.stretch(at + 4, this.number(at + 2, 2));
    return undefined;
  }

  private stretch(at: number, length: number): Uint8Array {
    if (at + length > this.bytes.length) this.damaged('an offset or a size leads past its end');
    return this.bytes.subarray(at, at + length);
  }

  private number(at: number, width: number): number {
    return numberIn(this.stretch(at, width));
  }

  private expect(at: number, signature: number): void {
    if (this.number(at, 4) !== signature) this.damaged(`no header starts at byte ${at}, where one should`);
  }

  private damaged(reason: string): never {
    throw unreadable(this.context.origin, `is a damaged zip: ${reason}.`);
  }
}

/** Lists the entries of a zip and counts them towards the limits. Nothing is unpacked. */
export function readDirectory(bytes: Uint8Array, context: Context): ZipEntry[] {
  return new DirectoryReader(bytes, context).read();
}
