import { DECLARES, SUPPLIED, WIDTH, type Tape } from '../../input/xml/tape';
import { isVerbatim } from '../../input/xml/verbatim';
import { isSchemaType } from '../../tree/names';
import { COMMENT, DOCTYPE, ELEMENT } from '../../tree/node';
import { unorderedHashes } from './hashes';
import type { Rebound } from './rebound';

/** What the comparison is known to forgive. It may forgive more. */
export interface Forgiven {
  readonly indentation: boolean;
  readonly comments: boolean;
  /** Text against CDATA. */
  readonly cdata: boolean;
  readonly prefixes: boolean;
  readonly order: boolean;
  /** The declaration and the doctype. */
  readonly prolog: boolean;
}

/** Up to this many cells of attributes, searching them beats building a map. */
const FEW = 24 * WIDTH;

/** A hash of the values of many attributes, in any order. Where two differ, no map of the names need be built. */
function sumOfValues(tape: Tape, start: number, length: number): number {
  let sum = 0;
  for (let record = start; record < start + length; record += WIDTH) sum = (sum + tape.valueHash(record)) | 0;
  return sum;
}

/**
 * Proves on two tapes that the comparer would find no difference. Every `false` means only "not proven", so where a
 * rule is subtle, this asks for the same nodes on both sides and leaves the rest to the comparer.
 */
export class Prover {
  private readonly control: Tape;
  private readonly test: Tape;
  private readonly forgiven: Forgiven;
  private hashes: readonly Int32Array[] | undefined;

  constructor(control: Tape, test: Tape, forgiven: Forgiven) {
    this.control = control;
    this.test = test;
    this.forgiven = forgiven;
  }

  documents(rebound: Rebound): boolean {
    const { control, test } = this;
    const [expected, actual] = [control.declaration, test.declaration];
    const hasSameProlog =
      expected.version === actual.version &&
      expected.encoding === actual.encoding &&
      !expected.standalone === !actual.standalone &&
      !control.doctype &&
      !test.doctype;
    return (
      (this.forgiven.prolog || hasSameProlog) &&
      this.inLayout(WIDTH, control.end(0), WIDTH, test.end(0), rebound, false)
    );
  }

  /** Whether two elements are sure to be the same. `verbatim` says that they lie where blank text may count. */
  elements(expected: number, actual: number, outer: Rebound, verbatim: boolean): boolean {
    const { control, test, forgiven } = this;
    if (!this.names(expected, actual)) return false;
    const rebound =
      control.has(expected, DECLARES) || test.has(actual, DECLARES)
        ? outer.inside(control.declarations.get(expected), test.declarations.get(actual))
        : outer;
    const from = control.firstChild(expected);
    const to = test.firstChild(actual);
    if (from - expected !== to - actual) return false;
    if (from > expected + WIDTH && !this.attributes(expected + WIDTH, actual + WIDTH, from - expected - WIDTH, rebound))
      return false;
    return verbatim || !forgiven.indentation || isVerbatim(control, expected) || isVerbatim(test, actual)
      ? this.oneByOne(from, control.end(expected), to, test.end(actual), rebound)
      : this.inLayout(from, control.end(expected), to, test.end(actual), rebound, forgiven.order);
  }

  private names(expected: number, actual: number): boolean {
    const name = this.control.name(expected);
    const other = this.test.name(actual);
    return name === other || (this.forgiven.prefixes && name.expanded === other.expanded);
  }

  private values(expected: number, actual: number, rebound: Rebound): boolean {
    const { control } = this;
    return (
      control.hasValueOf(expected, this.test, actual) &&
      (rebound.isEmpty || !rebound.mayBeUsedIn(control.value(expected)))
    );
  }

  /** Whether two lists of attributes are the same in any order. Both are `length` cells long. */
  private attributes(from: number, to: number, length: number, rebound: Rebound): boolean {
    const { control, test } = this;
    const end = to + length;
    if (length > FEW && sumOfValues(control, from, length) !== sumOfValues(test, to, length)) return false;
    const places = length > FEW ? new Map<string, number>() : null;
    for (let actual = to; places && actual < end; actual += WIDTH) places.set(test.name(actual).expanded, actual);

    for (let expected = from; expected < from + length; expected += WIDTH) {
      let actual = places ? (places.get(control.name(expected).expanded) ?? end) : to;
      while (actual < end && !this.names(expected, actual)) actual += WIDTH;
      if (actual === end || control.has(expected, SUPPLIED) !== test.has(actual, SUPPLIED)) return false;
      if (!this.values(expected, actual, rebound)) return false;
      if (rebound.hasDefault && isSchemaType(control.name(expected))) return false;
    }
    return true;
  }

  private nodes(expected: number, actual: number, rebound: Rebound, verbatim: boolean): boolean {
    const { control, test } = this;
    const kind = control.kind(expected);
    if (kind !== test.kind(actual) && !(this.forgiven.cdata && control.isText(expected) && test.isText(actual)))
      return false;
    return kind === ELEMENT
      ? this.elements(expected, actual, rebound, verbatim)
      : this.values(expected, actual, rebound);
  }

  /** Two lists of children must have the same nodes in the same order, comments and blanks too. */
  private oneByOne(from: number, fromEnd: number, to: number, toEnd: number, rebound: Rebound): boolean {
    const { control, test } = this;
    let expected = from;
    let actual = to;
    for (let followsLeaf = false; expected < fromEnd && actual < toEnd;) {
      const isLeaf = control.kind(expected) !== ELEMENT;
      // A text and CDATA may be joined later, and then spell a prefix that neither holds alone.
      if ((isLeaf && followsLeaf && !rebound.isEmpty) || !this.nodes(expected, actual, rebound, true)) return false;
      followsLeaf = isLeaf;
      expected = control.next(expected);
      actual = test.next(actual);
    }
    return expected === fromEnd && actual === toEnd;
  }

  /** For two lists of children whose texts are all indentation. */
  private inLayout(
    from: number,
    fromEnd: number,
    to: number,
    toEnd: number,
    rebound: Rebound,
    anyOrder: boolean,
  ): boolean {
    const { control, test } = this;
    let expected = this.skipLayout(control, from, fromEnd);
    let actual = this.skipLayout(test, to, toEnd);
    while (expected < fromEnd && actual < toEnd) {
      if (anyOrder && this.hashOf(0, expected) !== this.hashOf(1, actual))
        return this.inAnyOrder(this.byHash(0, expected, fromEnd), this.byHash(1, actual, toEnd), rebound);
      if (!this.nodes(expected, actual, rebound, false)) return false;
      expected = this.skipLayout(control, control.next(expected), fromEnd);
      actual = this.skipLayout(test, test.next(actual), toEnd);
    }
    return expected === fromEnd && actual === toEnd;
  }

  /** Each child is tried with one partner only, so a proof takes linear time even where it fails. */
  private inAnyOrder(controls: readonly number[], tests: readonly number[], rebound: Rebound): boolean {
    return (
      controls.length === tests.length &&
      controls.every((expected, i) => this.nodes(expected, tests[i], rebound, false))
    );
  }

  private skipLayout(tape: Tape, start: number, end: number): number {
    let record = start;
    for (; record < end; record += WIDTH) {
      const kind = tape.kind(record);
      if (!tape.isText(record) && kind !== DOCTYPE && !(kind === COMMENT && this.forgiven.comments)) break;
    }
    return record;
  }

  hashOf(side: 0 | 1, record: number): number {
    return (this.hashes ??= [this.control, this.test].map(unorderedHashes))[side][record / WIDTH];
  }

  /** The children that count from `start` on, sorted by their hashes. */
  private byHash(side: 0 | 1, start: number, end: number): number[] {
    const tape = side === 0 ? this.control : this.test;
    const records: number[] = [];
    for (let record = start; record < end; record = this.skipLayout(tape, tape.next(record), end)) records.push(record);
    const hashes = this.hashes![side];
    return records.sort((a, b) => hashes[a / WIDTH] - hashes[b / WIDTH]);
  }
}
