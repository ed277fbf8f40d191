import { ATTRIBUTE, ELEMENT, type Declarations } from '../../tree/node';
import { checkLimit } from '../limits';
import type { Fault } from '../parse-error';
import type { Allowed } from '../reading-options';
import type { Reading } from '../tree-builder';
import {
  AMPERSAND,
  APOSTROPHE,
  codeAt,
  endOfName,
  endOfToken,
  EQUALS,
  GREATER,
  LESS,
  QUOTE,
  skipSpace,
  SLASH,
  SPACE,
  standsAt,
} from './characters';
import type { Cursor } from './cursor';
import { collapseTokens, sizeOfDefault, type AttributeRule, type Doctype } from './doctype';
import type { Entities } from './entities';
import { NamespaceScope } from './namespace-scope';
import { isPredefinedAt } from './predefined';
import type { Spelling, Vocabulary } from './spellings';
import { DECLARES, ESCAPED, SUPPLIED, WIDTH, type Tape } from './tape';
import * as faults from './faults';

/** What scanning needs of a reading. */
export type Scanning = Allowed & Pick<Reading, 'origin' | 'names' | 'fill' | 'outerPrefix'>;

/** For two that hold one declaration each. Among more, the order would count too. */
function areSame(these: Declarations, those: Declarations): boolean {
  if (these.size !== 1 || those.size !== 1) return false;
  const [[prefix, uri]] = these;
  return those.get(prefix) === uri;
}

/** Reads start and end tags onto the tape, with their namespaces and the attributes that the doctype supplies. */
export class TagReader {
  doctype: Doctype | null = null;
  private readonly cursor: Cursor;
  private readonly tape: Tape;
  private readonly entities: Entities;
  private readonly fill: Reading['fill'];
  private readonly scope: NamespaceScope;
  private readonly vocabulary: Vocabulary;
  /** Records often repeat one declaration, and then share its map. */
  private lastDeclarations: Declarations = new Map();

  // Of the start tag in hand.
  private element = 0;
  private tag = 0;
  private rules: ReadonlyMap<string, AttributeRule> | undefined;
  private declarations: Map<string, string> | undefined;
  /** The names of the attributes that have a record, in their order. The list is used again for each tag. */
  private readonly attributes: Spelling[] = [];
  private count = 0;

  constructor(cursor: Cursor, entities: Entities, scanning: Scanning, vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
    this.cursor = cursor;
    this.tape = cursor.tape;
    this.entities = entities;
    this.fill = scanning.fill;
    this.scope = new NamespaceScope(scanning, vocabulary, cursor.refuse);
  }

  /** Reads the start tag at `start`, and returns the index after it. */
  readStartTag(text: string, start: number): number {
    let index = endOfName(text, start + 1);
    if (index === start + 1) this.malformed(faults.BAD_TAG_NAME, index);
    const name = this.vocabulary.elements.at(text, start + 1, index);
    this.element = this.tape.add(ELEMENT, 0, this.cursor.start, 0);
    this.tag = ++this.vocabulary.tags;
    this.rules = this.doctype?.attributes.get(name.qname);
    this.declarations = undefined;
    this.count = 0;

    let code = codeAt(text, index);
    for (let isFirst = true; code !== GREATER && code !== SLASH; isFirst = false) {
      if (code > SPACE || index === text.length) {
        const fault = endOfName(text, index) > index ? faults.JOINED_ATTRIBUTES : faults.BAD_ATTRIBUTE_NAME;
        this.malformed(isFirst ? faults.BAD_TAG_NAME : fault, index);
      }
      code = codeAt(text, (index = skipSpace(text, index + 1)));
      if (code !== GREATER && code !== SLASH) code = codeAt(text, (index = this.readAttribute(text, index)));
    }
    if (code === SLASH && codeAt(text, ++index) !== GREATER) this.malformed(faults.STRAY_SLASH, index);
    this.open(name);
    if (code === SLASH) this.close();
    return index + 1;
  }

  /** Reads the end tag at `start`, and returns the index after it. */
  readEndTag(text: string, start: number): number {
    const { tape, cursor } = this;
    const { qname } = tape.name(tape.current);
    const end = skipSpace(text, start + 2 + qname.length);
    if (tape.outer.length > cursor.floor && codeAt(text, end) === GREATER && standsAt(text, qname, start + 2)) {
      this.close();
      return end + 1;
    }
    const nameEnd = endOfToken(text, start + 2);
    const last = skipSpace(text, nameEnd);
    if (nameEnd === start + 2 || codeAt(text, last) !== GREATER) this.malformed(faults.BAD_END_TAG, last);
    return this.malformed(faults.wrongEndTag(text.slice(start, last + 1), cursor.openElements()), start);
  }

  private malformed(fault: Fault, index: number): never {
    const { cursor } = this;
    if (index < cursor.text.length) return cursor.malformed(fault, index);
    return cursor.endsEarly(faults.ENDS_IN_TAG, fault === faults.BAD_TAG_NAME ? index : index - 1);
  }

  private readAttribute(text: string, start: number): number {
    const nameEnd = endOfName(text, start);
    if (nameEnd === start) this.malformed(faults.BAD_ATTRIBUTE_NAME, start);
    const equals = skipSpace(text, nameEnd);
    if (codeAt(text, equals) !== EQUALS) {
      const isWholeName = equals > nameEnd || /^\/?>/.test(text.slice(equals, equals + 2));
      this.malformed(isWholeName ? faults.NO_VALUE : faults.BAD_ATTRIBUTE_NAME, equals);
    }
    const from = skipSpace(text, equals + 1) + 1;
    const quote = codeAt(text, from - 1);
    if (quote !== QUOTE && quote !== APOSTROPHE) this.malformed(faults.UNQUOTED_VALUE, from - 1);

    const name = this.vocabulary.attributes.at(text, start, nameEnd);
    let end = from;
    let marks = 0;
    let code = codeAt(text, end);
    for (; code !== quote && code >= SPACE && code !== LESS; code = codeAt(text, ++end)) {
      if (code !== AMPERSAND) continue;
      if (!isPredefinedAt(text, end)) break;
      marks = ESCAPED;
    }
    const isPlain = code === quote && name.declares === undefined && !this.rules && this.cursor.entity === null;
    if (!isPlain) return this.readValue(name, text, from);
    this.claim(name);
    this.attributes[this.count++] = name;
    this.tape.add(ATTRIBUTE | marks, 0, from, end);
    return end + 1;
  }

  /** Reads a value that is more than a stretch of the document. */
  private readValue(name: Spelling, text: string, from: number): number {
    const end = text.indexOf(text[from - 1], from);
    const written = text.slice(from, end < 0 ? text.length : end);
    const value = this.entities.attributeText(written, this.cursor.entity === null ? from : undefined);
    if (end < 0) this.cursor.endsEarly(faults.ENDS_IN_TAG);
    this.addAttribute(name, this.rules?.get(name.qname)?.tokenized ? collapseTokens(value) : value, 0);
    return end + 1;
  }

  private claim(name: Spelling): void {
    if (name.owner === this.tag) this.cursor.refuse(faults.duplicateAttribute(name.qname));
    name.owner = this.tag;
  }

  private addAttribute(name: Spelling, value: string, marks: number): void {
    this.claim(name);
    if (name.declares !== undefined) {
      (this.declarations ??= new Map()).set(name.declares, this.fill ? this.fill(value, false) : value);
    } else {
      this.attributes[this.count++] = name;
      this.tape.addStored(ATTRIBUTE | marks, 0, value);
    }
  }

  private addDefaults(rules: ReadonlyMap<string, AttributeRule>): void {
    for (const [qname, rule] of rules) {
      const name = this.vocabulary.attributes.of(qname);
      if (rule.fallback === null || name.owner === this.tag) continue;
      this.entities.spend(sizeOfDefault(qname, rule));
      this.addAttribute(name, rule.fallback, SUPPLIED);
    }
  }

  private open(name: Spelling): void {
    const { tape, element, attributes } = this;
    if (this.rules) this.addDefaults(this.rules);
    if (this.declarations) {
      this.scope.enter(this.declarations, tape.declaration.version);
      if (!areSame(this.declarations, this.lastDeclarations)) this.lastDeclarations = this.declarations;
      tape.declarations.set(element, this.lastDeclarations);
      tape.flag(element, DECLARES);
    }
    tape.setName(element, this.resolve(name, true));
    for (let i = 0; i < this.count; i++) tape.setName(element + (i + 1) * WIDTH, this.resolve(attributes[i], false));
    if (this.count > 1 && this.scope.hasAliases) this.checkExpandedNames();
    tape.open(element);
    const { origin } = this.cursor;
    if (tape.outer.length > origin.limits.depth) checkLimit(origin, 'depth', tape.outer.length);
  }

  private close(): void {
    if (this.tape.has(this.tape.current, DECLARES)) this.scope.leave();
    this.tape.close();
  }

  private resolve(spelling: Spelling, isElement: boolean): number {
    if (spelling.era === this.scope.era) return spelling.name;
    const { names } = this.vocabulary;
    const last = spelling.name < 0 ? undefined : names[spelling.name];
    const name = this.scope.resolve(spelling.qname, isElement, last);
    if (name !== last) spelling.name = names.push(name) - 1;
    spelling.era = this.scope.era;
    return spelling.name;
  }

  /** Two prefixes of one namespace can spell the same attribute. */
  private checkExpandedNames(): void {
    const seen = new Set<string>();
    for (let i = 0; i < this.count; i++) {
      const { expanded } = this.vocabulary.names[this.attributes[i].name];
      if (seen.add(expanded).size === i) this.cursor.refuse(faults.duplicateAttribute(expanded));
    }
  }
}
