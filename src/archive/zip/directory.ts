import { fflate } from '../../platform/libraries';
import { quoted } from '../../tree/visible-text';
import { firstDifferentByte, spend, unreadable, type Place } from '../archive';

// `fflate` can list a zip too, but tells neither checksums nor encryption, and trusts every size.

/** An entry as the zip's directory describes it. */
export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
  readonly isLink: boolean;
}

// The signatures of the records.
const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END = 0x06054b50;
const END_64 = 0x06064b50;
const END_64_LOCATOR = 0x07064b50;
/** Office keeps its old formats, and files with a password, in such a container. */
const COMPOUND_FILE = 0xe011cfd0;

const END_SIZE = 22;
/** A field with this value has its real one in the Zip64 extra field. */
const WIDENED = 0xffffffff;
export const UNIX = 3;
export const SYMBOLIC_LINK = 0o12;

function signatureOf(bytes: Uint8Array): number {
  return bytes.length < 4 ? 0 : (bytes[0] | (bytes[1] << 8) | (bytes[2] << 16) | (bytes[3] << 24)) >>> 0;
}

/** Whether bytes start as a zip does. */
export function isZip(bytes: Uint8Array): boolean {
  return [LOCAL_HEADER, END].includes(signatureOf(bytes));
}

function excerptOf(bytes: Uint8Array): string {
  return quoted(String.fromCharCode(...bytes.subarray(0, 21)), 20);
}

function whyNoZip(bytes: Uint8Array): string {
  if (isZip(bytes))
    return 'is cut short: the list of entries at the end of the zip is missing. Wait until the writer has finished.';
  if (bytes.length === 0) return 'is not a zip: it is empty.';
  if (signatureOf(bytes) === COMPOUND_FILE)
    return 'is not a zip. It is an encrypted Office file, or in an old format such as .doc or .xls.';
  return `is not a zip: it starts with ${excerptOf(bytes)}.`;
}

/** Names are UTF-8, whether they say so or not. Older ones keep a character for each byte, and so stay apart. */
function nameOf(bytes: Uint8Array): string {
  const name = fflate().strFromU8(bytes);
  return name.includes('\uFFFD') ? fflate().strFromU8(bytes, true) : name;
}

class DirectoryReader {
  private readonly bytes: Uint8Array;
  private readonly place: Place;

  constructor(bytes: Uint8Array, place: Place) {
    this.bytes = bytes;
    this.place = place;
  }

  read(): ZipEntry[] {
    const { count, start, end } = this.bounds();
    spend(this.place, count, 0);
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
    if (at < 0) throw unreadable(this.place.origin, whyNoZip(this.bytes));
    // Some writers fill the last block with zeros.
    const rest = this.bytes.subarray(at + END_SIZE + this.number(at + 20, 2));
    if (rest.some((byte) => byte !== 0)) this.damaged(`${excerptOf(rest)} follows its end`);

    const isWide = at >= 20 && this.number(at - 20, 4) === END_64_LOCATOR;
    if (isWide) this.expect((at = this.number(at - 12, 8)), END_64);
    const [count, length, start] = isWide
      ? [this.number(at + 32, 8), this.number(at + 40, 8), this.number(at + 48, 8)]
      : [this.number(at + 10, 2), this.number(at + 12, 4), this.number(at + 16, 4)];
    // A zip that is cut short may end in a zip that it holds, whose offsets then lead elsewhere.
    if (start + length !== at) this.damaged('its list of entries is not where it says');
    return { count, start, end: at };
  }

  private entry(at: number): ZipEntry {
    this.expect(at, DIRECTORY_ENTRY);
    const written = this.stretch(at + 46, this.number(at + 28, 2));
    const name = nameOf(written);

    let wide = this.wideFields(at + 46 + written.length, this.number(at + 30, 2));
    const [size, packedSize, header] = [24, 20, 42].map((field) => {
      const value = this.number(at + field, 4);
      return value === WIDENED && wide >= 0 ? this.number((wide += 8) - 8, 8) : value;
    });
    spend(this.place, 0, size);

    this.expect(header, LOCAL_HEADER);
    if ((this.number(at + 8, 2) | this.number(header + 6, 2)) & 1)
      throw unreadable(this.place.origin, `is encrypted: ${name} needs a password. Write it without one.`);
    const repeated = this.stretch(header + 30, this.number(header + 26, 2));
    if (firstDifferentByte(written, repeated) >= 0)
      this.damaged(`the entry ${name} is also called ${nameOf(repeated)}`);
    const entry = {
      name,
      method: this.number(at + 10, 2),
      checksum: this.number(at + 16, 4),
      size,
      packed: this.stretch(header + 30 + repeated.length + this.number(header + 28, 2), packedSize),
      isLink: this.number(at + 5, 1) === UNIX && this.number(at + 40, 2) >> 12 === SYMBOLIC_LINK,
    };
    this.checkHeader(header, entry);
    return entry;
  }

  /** An entry's own header repeats what the directory says. One that was written as a stream knows only its method. */
  private checkHeader(header: number, { name, method, checksum, size, packed }: ZipEntry): void {
    if (this.number(header + 8, 2) !== method) this.damaged(`it gives two compression methods for ${name}`);
    if (this.number(header + 6, 2) & 8) return;
    if (this.number(header + 14, 4) !== checksum) this.damaged(`it gives two checksums (CRC) for ${name}`);
    const says = (field: number, value: number): boolean => [value, WIDENED].includes(this.number(header + field, 4));
    if (!says(18, packed.length) || !says(22, size)) this.damaged(`it gives two sizes for ${name}`);
  }

  /** Where the Zip64 values start among an entry's extra fields; -1 if it has none. */
  private wideFields(start: number, length: number): number {
    for (let at = start; at + 4 <= start + length; at += 4 + this.number(at + 2, 2))
      if (this.number(at, 2) === 1) return at + 4;
    return -1;
  }

  private stretch(at: number, length: number): Uint8Array {
    if (at + length > this.bytes.length) this.damaged('an offset or a size leads past its end');
    return this.bytes.subarray(at, at + length);
  }

  private number(at: number, width: number): number {
    return this.stretch(at, width).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  private expect(at: number, signature: number): void {
    if (this.number(at, 4) !== signature) this.damaged(`no header starts at byte ${at}, where one should`);
  }

  private damaged(reason: string): never {
    throw unreadable(this.place.origin, `is a damaged zip: ${reason}.`);
  }
}

/** Lists the entries of a zip and holds them against the limits. Nothing is unpacked. */
export function readDirectory(bytes: Uint8Array, place: Place): ZipEntry[] {
  return new DirectoryReader(bytes, place).read();
}
