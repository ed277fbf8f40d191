import { CDATA, COMMENT, DOCTYPE, INSTRUCTION, TEXT } from '../../tree/node';
import { Source } from '../../tree/source';
import { contentStart } from '../../tree/whitespace';
import { holdsWords } from '../../tree/words';
import { parseError, type Refuse } from '../parse-error';
import {
  BANG,
  codeAt,
  endOfName,
  find,
  firstForbidden,
  GREATER,
  LESS,
  QUESTION,
  skipSpace,
  SLASH,
  withCommonLineEnds,
  withLineFeeds,
} from './characters';
import { Cursor } from './cursor';
import { readDeclaration } from './declaration';
import { readDoctype, sizeOfDefault } from './doctype';
import { Entities } from './entities';
import { isPredefinedAt } from './predefined';
import { Vocabulary } from './spellings';
import { TagReader, type Scanning } from './tags';
import { ESCAPED, HAS_MARKUP, HAS_WORDS, Tape } from './tape';
import * as faults from './faults';

/** Reads all that follows the XML declaration onto a tape. Each `read…` returns the index after what it has read. */
class Scanner {
  private readonly tape: Tape;
  private readonly cursor: Cursor;
  private readonly entities: Entities;
  private readonly tags: TagReader;
  private readonly fragment: boolean;
  private hasRoot = false;
  /** Text that references have gone into, and that is not on the tape yet. */
  private pending = '';

  constructor(tape: Tape, scanning: Scanning, vocabulary: Vocabulary) {
    this.tape = tape;
    this.cursor = new Cursor(tape, scanning.origin);
    this.entities = new Entities(scanning.origin, tape.declaration, scanning.entities ?? [], this.cursor.refuse);
    this.tags = new TagReader(this.cursor, this.entities, scanning, vocabulary);
    this.fragment = scanning.fragment;
  }

  scan(start: number): void {
    const { tape, cursor } = this;
    this.readContent(tape.text, start);
    this.flush();
    if (!this.hasRoot && !this.fragment) cursor.refuse(faults.NO_ROOT, tape.text.length - 1);
    tape.close();
  }

  /** Reads the document or the text of an entity to its end. */
  private readContent(text: string, start: number): void {
    const { tape, cursor, tags } = this;
    const inDocument = cursor.entity === null;
    // Both are rare, so one search for each serves many texts.
    let ampersand = -1;
    let cdataEnd = -1;
    for (let index = start; index < text.length;) {
      if (inDocument) cursor.start = index;
      if (text.charCodeAt(index) === LESS) {
        if (this.pending !== '') this.flush();
        const code = codeAt(text, index + 1);
        if (code === SLASH) index = tags.readEndTag(text, index);
        else if (code === BANG) index = this.readSection(text, index);
        else if (code === QUESTION) index = this.readInstruction(text, index);
        else index = tape.current === 0 ? this.readRoot(text, index) : tags.readStartTag(text, index);
        continue;
      }

      const words = skipSpace(text, index);
      const end = codeAt(text, words) === LESS ? words : find(text, '<', words);
      if (tape.current === 0 && !this.fragment) {
        if (words < end) cursor.refuse(faults.outsideRoot(text), words);
      } else {
        if (ampersand < index) ampersand = find(text, '&', index);
        if (cdataEnd < index) cdataEnd = find(text, ']]>', index);
        const first = ampersand;
        while (inDocument && ampersand < end && isPredefinedAt(text, ampersand))
          ampersand = find(text, '&', ampersand + 1);
        if (inDocument && ampersand >= end) this.addText(first < end ? TEXT | ESCAPED : TEXT, index, end, words < end);
        else this.readReferences(text, index, Math.min(end, cdataEnd), first);
        if (cdataEnd < end) cursor.malformed(faults.CDATA_END_IN_TEXT, cdataEnd);
        if (inDocument && this.pending !== '') this.flush();
      }
      index = end;
    }
    if (tape.outer.length > cursor.floor) cursor.endsEarly();
  }

  private readRoot(text: string, start: number): number {
    if (this.hasRoot && !this.fragment && endOfName(text, start + 1) > start + 1)
      this.cursor.refuse(faults.SECOND_ROOT);
    this.hasRoot = true;
    return this.tags.readStartTag(text, start);
  }

  /** A stretch of the text in hand as a value. In an entity, a carriage return comes from a reference and stays. */
  private valueOf(start: number, end: number): string {
    const written = this.cursor.text.slice(start, end);
    return this.cursor.entity === null && this.tape.hasReturns ? withLineFeeds(written) : written;
  }

  private addLeaf(kind: number, start: number, end: number): void {
    const { tape, cursor } = this;
    if (cursor.entity === null) tape.add(kind, cursor.start, start, end);
    else tape.addStored(kind, cursor.start, this.valueOf(start, end));
  }

  private addText(kind: number, start: number, end: number, hasWords: boolean): void {
    this.addLeaf(kind, start, end);
    if (hasWords) this.tape.flag(this.tape.current, HAS_WORDS);
  }

  private flush(): void {
    const { tape, pending } = this;
    if (pending === '') return;
    tape.addStored(TEXT, this.cursor.start, pending);
    if (holdsWords(pending)) tape.flag(tape.current, HAS_WORDS);
    this.pending = '';
  }

  /** Reads the text from `start` to `end`, given where the next ampersand is. */
  private readReferences(text: string, start: number, end: number, first: number): void {
    let done = start;
    for (let ampersand = first; ampersand < end; ampersand = find(text, '&', done)) {
      this.pending += this.valueOf(done, ampersand);
      const name = this.entities.referenceAt(text, ampersand);
      const character = this.entities.builtIn(name, ampersand);
      if (character === undefined) this.expand(name, this.entities.replacement(name, ampersand));
      else this.pending += character;
      done = ampersand + name.length + 2;
    }
    this.pending += this.valueOf(done, end);
  }

  private expand(name: string, replacement: string): void {
    const { cursor } = this;
    const { text, entity, floor } = cursor;
    cursor.text = replacement;
    cursor.entity = name;
    cursor.floor = this.tape.outer.length;
    this.readContent(replacement, 0);
    cursor.text = text;
    cursor.entity = entity;
    cursor.floor = floor;
  }

  /** Reads what starts with `<!`. */
  private readSection(text: string, start: number): number {
    const { tape, cursor } = this;
    if (text.startsWith('<!--', start)) {
      const end = find(text, '--', start + 4);
      if (codeAt(text, end + 2) !== GREATER) cursor.malformed(faults.DASHES_IN_COMMENT, end + 2);
      this.addLeaf(COMMENT, start + 4, end);
      tape.flag(tape.current, HAS_MARKUP);
      return end + 3;
    }
    if (text.startsWith('<![CDATA[', start)) {
      if (tape.current === 0 && !this.fragment) cursor.refuse(faults.outsideRoot(text));
      const end = find(text, ']]>', start + 9);
      if (end === text.length) cursor.endsEarly();
      this.addText(CDATA, start + 9, end, holdsWords(text.slice(start + 9, end)));
      return end + 3;
    }
    if (!text.startsWith('<!DOCTYPE', start)) cursor.malformed(faults.UNKNOWN_MARKUP, start + 8);
    if (this.hasRoot || tape.doctype) cursor.malformed(faults.MISPLACED_DOCTYPE, start + 8);
    return this.readDoctype(text, start);
  }

  private readDoctype(text: string, start: number): number {
    const { entities, tape } = this;
    const doctype = (tape.doctype = this.tags.doctype = readDoctype(this.cursor, entities));
    tape.add(DOCTYPE, start, 0, 0);
    const body = text.slice(doctype.end);
    entities.spendOnReferences(body, doctype.end);
    const sizes = [...doctype.attributes].map(
      ([element, rules]) => [element, [...rules].reduce((sum, rule) => sum + sizeOfDefault(...rule), 0)] as const,
    );
    entities.foreseeDefaults(body, new Map(sizes));
    return doctype.end;
  }

  private readInstruction(text: string, start: number): number {
    const { tape, cursor } = this;
    const targetEnd = endOfName(text, start + 2);
    const target = text.slice(start + 2, targetEnd);
    const data = targetEnd + contentStart(text.slice(targetEnd));
    if (target === '' || (data === targetEnd && codeAt(text, data) !== QUESTION))
      cursor.malformed(faults.BAD_TARGET, targetEnd);
    if (target.toLowerCase() === 'xml') cursor.malformed(faults.reservedTarget(target), start);
    const end = find(text, '?>', data);
    if (end === text.length) cursor.endsEarly();
    if (target.includes(':')) cursor.refuse(faults.colonInTarget(target));
    if (data === targetEnd && end > data) cursor.malformed(faults.noSpaceAfterTarget(target), start);
    tape.addStored(INSTRUCTION, cursor.start, `${target} ${this.valueOf(data, end)}`);
    tape.flag(tape.current, HAS_MARKUP);
    return end + 2;
  }
}

/** Scans one XML document strictly. It throws unless the document is well-formed, namespaces included. */
export function scanXml(text: string, scanning: Scanning, vocabulary = new Vocabulary()): Tape {
  const { origin } = scanning;
  const source = new Source(text, origin.file);
  const refuse: Refuse = (fault, offset) => {
    throw parseError(origin, fault, source, offset);
  };
  // One search for forbidden characters spares all else from looking at each.
  const version = /^\s*<\?xml\s+version\s*=\s*["'](1\.\d+)/.exec(text)?.[1] ?? '1.0';
  const forbidden = firstForbidden(text, version);
  if (forbidden >= 0) refuse(faults.forbiddenCharacter(text[forbidden]), forbidden);
  const first = contentStart(text);
  if (codeAt(text, first) === 0xfeff) refuse(faults.STRAY_MARK, first);
  const { end, ...declaration } = readDeclaration(text, first, refuse);
  // A control that is typed in a test often starts on a new line.
  if (first > 0 && end > first && origin.side === 'test') refuse(faults.LATE_DECLARATION, first);

  const tape = new Tape(source, version === '1.0' ? text : withCommonLineEnds(text), declaration, vocabulary.names);
  new Scanner(tape, scanning, vocabulary).scan(end > first ? end : 0);
  return tape;
}
