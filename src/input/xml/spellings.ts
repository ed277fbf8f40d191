import { declaredPrefix, DOCUMENT_NAME, type Name } from '../../tree/names';
import { standsAt } from './characters';

/** A name as it is written, with what is known of it so far. */
export interface Spelling {
  readonly qname: string;
  /** The prefix that an attribute of this name declares. */
  readonly declares: string | undefined;
  /** The index of its name in the vocabulary, or -1, and the era of the namespace scope in which that was found. */
  name: number;
  era: number;
  /** The number of the last start tag that had an attribute of this name. */
  owner: number;
}

const RECENT = 256;

/** Hands out one object for each spelling. Names recur, so most are recognised in place, without making a string. */
class Spellings {
  private readonly all = new Map<string, Spelling>();
  private readonly recent = new Array<Spelling | undefined>(RECENT).fill(undefined);

  at(text: string, start: number, end: number): Spelling {
    const length = end - start;
    const sample = text.charCodeAt(start) * 31 + text.charCodeAt(start + (length >> 1)) * 17 + text.charCodeAt(end - 1);
    const slot = (sample * 7 + length * 13) & (RECENT - 1);
    const known = this.recent[slot];
    if (known !== undefined && known.qname.length === length && standsAt(text, known.qname, start)) return known;
    return (this.recent[slot] = this.of(text.slice(start, end)));
  }

  of(qname: string): Spelling {
    let spelling = this.all.get(qname);
    if (!spelling)
      this.all.set(qname, (spelling = { qname, declares: declaredPrefix(qname), name: -1, era: -1, owner: 0 }));
    return spelling;
  }
}

/** The names that scanning has met. Two documents that are scanned one after the other may share it. */
export class Vocabulary {
  readonly elements = new Spellings();
  readonly attributes = new Spellings();
  readonly names: Name[] = [DOCUMENT_NAME];
  /** How many numbers have been given to start tags and to eras. None serves twice, so none is mistaken in a later scan. */
  tags = 0;
  eras = 0;
}
