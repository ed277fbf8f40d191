import { htmlEntities } from '../../platform/libraries';
import { cached } from '../../tree/maps';
import { XML_NAME } from '../../tree/names';
import { checkLimit, type Origin } from '../limits';
import type { Refuse } from '../parse-error';
import { BARE_AMPERSAND, LESS_THAN_IN_VALUE, undeclaredEntity } from './faults';

export const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);
/** How deeply entities may refer to each other. */
export const MAX_ENTITY_NESTING = 64;

/** The source of a pattern for a reference, whose group is a name or a character number. */
export const REFERENCE = `&(#[0-9]+|#x[0-9a-fA-F]+|${XML_NAME});`;
const IN_ATTRIBUTE = new RegExp(`${REFERENCE}|[&<\\t\\r\\n]`, 'gu');
const IN_TEXT = new RegExp(`${REFERENCE}|&`, 'gu');
const IN_CONTENT = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|&([^#;&<\s]+);/g;

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x09 || code === 0x0a || code === 0x0d;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** The general entities of one document, and the budget for what they add. */
export class Entities {
  /** Whether the HTML entity names are known, as under an XHTML doctype. */
  knowsHtml = false;
  /** Replacement texts; `null` for an external entity. */
  private readonly declared = new Map<string, string | null>();
  private readonly sizes = new Map<string, number>();
  private readonly attributeTexts = new Map<string, string>();
  private spent = 0;
  private readonly origin: Origin;
  private readonly refuse: Refuse;

  constructor(origin: Origin, refuse: Refuse) {
    this.origin = origin;
    this.refuse = refuse;
  }

  declare(name: string, replacement: string | null): void {
    if (!this.declared.has(name) && !PREDEFINED.has(name)) this.declared.set(name, replacement);
  }

  /** The replacement text of an entity, which may hold markup and references. */
  replacement(name: string, offset?: number): string {
    const text = this.declared.has(name) ? this.declared.get(name) : this.htmlReplacement(name);
    if (text === undefined) this.refuse(undeclaredEntity(name), offset);
    if (text === null) this.refuseExternal(`&${name};`, offset);
    return text;
  }

  refuseExternal(reference: string, offset?: number): never {
    const fix = 'Nothing outside the document is ever read. Put the text in place of the reference.';
    return this.refuse({ reason: `${reference} is an external entity`, fix }, offset);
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

  /** Expands the references in an attribute value, and turns its typed whitespace into spaces. */
  attributeText(text: string): string {
    return text.replace(IN_ATTRIBUTE, (found, name: string | undefined) => {
      if (name !== undefined) return this.inAttribute(name);
      if (found === '&') this.refuse(BARE_AMPERSAND);
      return found === '<' ? this.refuse(LESS_THAN_IN_VALUE) : ' ';
    });
  }

  /** Resolves the references in a text without markup, but for entities, whose names it puts between two `fence`s. */
  fence(text: string, fence: string): string {
    return text.replace(IN_TEXT, (_, name: string | undefined) => {
      if (name === undefined) this.refuse(BARE_AMPERSAND);
      return name.startsWith('#') ? this.character(name) : (PREDEFINED.get(name) ?? fence + name + fence);
    });
  }

  inAttribute(name: string): string {
    if (name.startsWith('#')) return this.character(name);
    return PREDEFINED.get(name) ?? cached(this.attributeTexts, name, () => this.attributeText(this.replacement(name)));
  }

  /** The character for `#233` or `#xE9`. */
  character(number: string): string {
    const code = number[1] === 'x' ? parseInt(number.slice(2), 16) : parseInt(number.slice(1), 10);
    if (!isXmlCharacter(code)) {
      this.refuse({ reason: `&${number}; stands for a character that XML forbids`, fix: 'Remove the reference.' });
    }
    return String.fromCodePoint(code);
  }

  private htmlReplacement(name: string): string | undefined {
    const text = this.knowsHtml ? htmlEntities().decodeHTMLStrict(`&${name};`) : `&${name};`;
    return text === `&${name};` ? undefined : text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
  }

  private sizeOf(name: string, trail: readonly string[], offset?: number): number {
    const text = this.declared.get(name);
    if (typeof text !== 'string') return 1;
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
