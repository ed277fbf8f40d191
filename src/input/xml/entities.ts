import { htmlEntities } from '../../platform/libraries';
import { cached } from '../../tree/maps';
import { XML_NAME } from '../../tree/names';
import type { XmlDeclaration } from '../../tree/node';
import { checkLimit, type Origin } from '../limits';
import type { Refuse } from '../parse-error';
import type { EntitySet } from '../reading-options';
import { isReferable } from './characters';
import {
  badCharacterReference,
  BARE_AMPERSAND,
  externalDeclarations,
  externalEntity,
  LESS_THAN_IN_VALUE,
  undeclaredEntity,
  unknownEntity,
} from './faults';
import { PREDEFINED } from './predefined';

/** How deeply entities may refer to each other. */
export const MAX_ENTITY_NESTING = 64;

/** The source of a pattern for a reference, whose group is a name or a character number. */
export const REFERENCE = `&(#\\w+|${XML_NAME});`;
const IN_ATTRIBUTE = new RegExp(`${REFERENCE}|[&<\\t\\r\\n]`, 'gu');
const AT_AMPERSAND = new RegExp(REFERENCE, 'uy');
const IN_CONTENT = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|&([^#;&< \t\r\n]+);/g;

function textIn(set: EntitySet, name: string): string | undefined {
  if (set !== 'html') return Object.hasOwn(set, name) ? set[name] : undefined;
  const text = htmlEntities().decodeHTMLStrict(`&${name};`);
  return text === `&${name};` ? undefined : text;
}

/** The general entities of one document, and the budget for what they add. */
export class Entities {
  /** Whether the HTML entity names are known, as under an XHTML doctype. */
  knowsHtml = false;
  /** Whether the doctype refers to declarations outside the document. */
  hasUnreadDtd = false;
  /** Replacement texts; `null` for an external entity. */
  private readonly declared = new Map<string, string | null>();
  private readonly sizes = new Map<string, number>();
  private readonly attributeTexts = new Map<string, string>();
  private spent = 0;
  private readonly origin: Origin;
  private readonly declaration: XmlDeclaration;
  private readonly given: readonly EntitySet[];
  private readonly refuse: Refuse;

  constructor(origin: Origin, declaration: XmlDeclaration, given: readonly EntitySet[], refuse: Refuse) {
    this.declaration = declaration;
    this.given = given;
    this.origin = origin;
    this.refuse = refuse;
  }

  declare(name: string, replacement: string | null): void {
    if (!this.declared.has(name) && !PREDEFINED.has(name)) this.declared.set(name, replacement);
  }

  /** The replacement text of an entity, which may hold markup and references. */
  replacement(name: string, offset?: number): string {
    const text = this.declared.has(name) ? this.declared.get(name) : this.supplied(name);
    // A standalone document promises that it needs no declaration from outside.
    const mayBeDeclared = this.hasUnreadDtd && !this.declaration.standalone;
    if (text === undefined) this.refuse(mayBeDeclared ? unknownEntity(name) : undeclaredEntity(name), offset);
    if (text === null) this.refuse(externalEntity(name), offset);
    return text;
  }

  /** Skips a reference to declarations outside the document, provided that the option `entities` stands in for them. */
  skipExternal(name: string): void {
    if (this.given.length === 0) this.refuse(externalDeclarations(name));
    this.hasUnreadDtd = true;
  }

  spend(characters: number): void {
    checkLimit(this.origin, 'entityExpansion', (this.spent += characters));
  }

  /** Refuses at once a document whose attribute defaults must pass the limit, given what each element's add up to. */
  foreseeDefaults(text: string, sizes: ReadonlyMap<string, number>): void {
    let total = this.spent;
    for (const [tag, name] of sizes.size > 0 ? text.matchAll(/<([^\s/<>]+)[^<>]*/g) : []) {
      total += Math.max(0, (sizes.get(name) ?? 0) - tag.length);
    }
    checkLimit(this.origin, 'entityExpansion', total);
  }

  /** Charges for every reference in `text` before any is expanded, so that a multiplying entity costs no memory. */
  spendOnReferences(text: string, offset?: number): void {
    if (this.declared.size === 0) return;
    for (const found of text.matchAll(IN_CONTENT)) {
      if (found[1]) this.spend(this.sizeOf(found[1], [], offset === undefined ? undefined : offset + found.index));
    }
  }

  /** The name or character number in the reference at `index`. */
  referenceAt(text: string, index: number): string {
    AT_AMPERSAND.lastIndex = index;
    if (!AT_AMPERSAND.test(text)) this.refuse(BARE_AMPERSAND, index);
    return text.slice(index + 1, AT_AMPERSAND.lastIndex - 1);
  }

  /** What the reference at `index` stands for, unless that takes a declared entity. */
  builtIn(name: string, index?: number): string | undefined {
    if (!name.startsWith('#')) return PREDEFINED.get(name);
    const code = /^#(?:\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
    if (!isReferable(code, this.declaration.version))
      this.refuse(badCharacterReference(name), index && index + name.length + 1);
    return String.fromCodePoint(code);
  }

  /**
   * Expands the references in an attribute value, and turns its typed whitespace into spaces. `offset` is given for
   * a value that stands in the document, where CR LF is one line end.
   */
  attributeText(text: string, offset?: number): string {
    return text.replace(IN_ATTRIBUTE, (found, name: string | undefined, index: number) => {
      const at = offset === undefined ? undefined : offset + index;
      if (name !== undefined) return this.builtIn(name, at) ?? this.inAttribute(name, at);
      if (found === '&' || found === '<') this.refuse(found === '&' ? BARE_AMPERSAND : LESS_THAN_IN_VALUE, at);
      return at !== undefined && text.startsWith('\r\n', index) ? '' : ' ';
    });
  }

  private inAttribute(name: string, offset?: number): string {
    return cached(this.attributeTexts, name, () => this.attributeText(this.replacement(name, offset)));
  }

  /** The replacement text of an entity that the document does not declare. It is plain text, and never markup. */
  private supplied(name: string): string | undefined {
    const sets = this.knowsHtml ? ['html' as const, ...this.given] : this.given;
    const text = sets.map((set) => textIn(set, name)).findLast((each) => each !== undefined);
    return text?.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  }

  private sizeOf(name: string, trail: readonly string[], offset?: number): number {
    const text = this.declared.get(name);
    if (typeof text !== 'string') return (this.given.length > 0 && this.supplied(name)?.length) || 1;
    if (trail.includes(name)) {
      this.refuse({ reason: `the entity &${name}; refers to itself`, fix: 'Break the cycle in the doctype.' }, offset);
    }
    if (trail.length >= MAX_ENTITY_NESTING) {
      this.refuse({ reason: `entities are nested more than ${MAX_ENTITY_NESTING} deep`, fix: 'Flatten them.' }, offset);
    }
    return cached(this.sizes, name, () => {
      let size = text.length;
      for (const [reference, inner] of text.matchAll(IN_CONTENT)) {
        if (inner) size += this.sizeOf(inner, [...trail, name], offset) - reference.length;
      }
      // An empty entity counts as one character, or a billion references to it would be free.
      return Math.max(size, 1);
    });
  }
}
