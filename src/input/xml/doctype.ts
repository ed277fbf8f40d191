import { cached } from '../../tree/maps';
import { NAME_TOKEN, NC_NAME, XML_NAME } from '../../tree/names';
import { collapseSpace } from '../../tree/whitespace';
import { withLineFeeds } from './characters';
import type { Cursor } from './cursor';
import { MAX_ENTITY_NESTING, REFERENCE, type Entities } from './entities';
import { BARE_AMPERSAND } from './faults';
import type { DoctypeIds } from './tape';

export interface AttributeRule {
  /** Its type is not CDATA, so runs of spaces in its value collapse. */
  readonly tokenized: boolean;
  readonly fallback: string | null;
}

export interface Doctype extends DoctypeIds {
  /** The index after its last character. */
  readonly end: number;
  /** By element name, then attribute name. */
  readonly attributes: ReadonlyMap<string, ReadonlyMap<string, AttributeRule>>;
}

function compileGrammar(): Record<
  | 'head'
  | 'tail'
  | 'skipped'
  | 'reference'
  | 'entity'
  | 'attributeList'
  | 'attribute'
  | 'element'
  | 'end'
  | 'mixed'
  | 'particle'
  | 'inValue',
  RegExp
> {
  const S = '[ \\t\\r\\n]';
  const literal = `(?:"[^"]*"|'[^']*')`;
  const publicCharacter = '[ \\r\\na-zA-Z0-9\\-()+,./:=?;!*#@$_%]';
  const publicId = `(?:"(?:${publicCharacter}|')*"|'${publicCharacter}*')`;
  const external = `(?:SYSTEM|PUBLIC${S}+(?<publicId>${publicId}))${S}+(?<systemId>${literal})`;
  const choice = (item: string): string => `\\(${S}*${item}(?:${S}*\\|${S}*${item})*${S}*\\)`;
  const type = `CDATA|ID|IDREFS?|ENTITY|ENTITIES|NMTOKENS?|NOTATION${S}+${choice(XML_NAME)}|${choice(NAME_TOKEN)}`;
  const notation = `<!NOTATION${S}+${NC_NAME}${S}+(?:${external}|PUBLIC${S}+${publicId})${S}*>`;
  const comment = '<!--(?:(?!--)[^])*-->';
  const instruction = `<\\?(?![xX][mM][lL](?:${S}|\\?))${NC_NAME}(?:${S}[^]*?)?\\?>`;
  const sticky = (source: string): RegExp => new RegExp(source, 'uy');
  return {
    head: sticky(`<!DOCTYPE${S}+(?<name>${XML_NAME})(?:${S}+${external})?${S}*(?<subset>\\[)?`),
    tail: sticky(`\\]${S}*`),
    skipped: sticky(`${S}+|${comment}|${instruction}|${notation}`),
    reference: sticky(`%(?<name>${NC_NAME});`),
    entity: sticky(
      `<!ENTITY${S}+(?<parameter>%${S}+)?(?<name>${NC_NAME})${S}+` +
        `(?:(?<value>${literal})|${external}(?<unparsed>${S}+NDATA${S}+${XML_NAME})?)${S}*>`,
    ),
    attributeList: sticky(`<!ATTLIST${S}+(?<name>${XML_NAME})`),
    attribute: sticky(
      `${S}+(?<name>${XML_NAME})${S}+(?<type>${type})${S}+(?:#REQUIRED|#IMPLIED|(?:#FIXED${S}+)?(?<value>${literal}))`,
    ),
    element: sticky(`<!ELEMENT${S}+${XML_NAME}${S}+(?![ \\t\\r\\n])(?<model>[^>]*)>`),
    end: sticky(`${S}*>`),
    mixed: new RegExp(`^(?:EMPTY|ANY|\\( ?#PCDATA(?: ?\\)\\*?|(?: ?\\| ?${XML_NAME})+ ?\\)\\*))$`, 'u'),
    particle: new RegExp(`${XML_NAME}[?*+]?|\\)[?*+]?|[^ ]`, 'gu'),
    inValue: new RegExp(`${REFERENCE}|[&%]`, 'gu'),
  };
}

let grammar: ReturnType<typeof compileGrammar>;

function isContentModel(model: string): boolean {
  if (grammar.mixed.test(model)) return true;
  const separators: string[] = [];
  let wantsItem = true;
  for (const [token] of model.matchAll(grammar.particle)) {
    const open = separators.length - 1;
    const closes = token.startsWith(')');
    const separates = token === '|' || token === ',';
    if (wantsItem === (closes || separates) || (open < 0 && token !== '(')) return false;
    if (token === '(') separators.push('');
    else if (closes) separators.pop();
    else if (separates && (separators[open] ||= token) !== token) return false;
    else if (!separates && !new RegExp(`^${XML_NAME}`, 'u').test(token)) return false;
    wantsItem = separates || token === '(';
  }
  return !wantsItem && separators.length === 0;
}

/** The characters that a default stands for. */
export function sizeOfDefault(name: string, { fallback }: AttributeRule): number {
  return fallback === null ? 0 : name.length + fallback.length + ' =""'.length;
}

export function collapseTokens(value: string): string {
  return value.replace(/ +/g, ' ').replace(/^ | $/g, '');
}

type Groups = Readonly<Record<string, string | undefined>>;

/** Reads a doctype: checks its syntax and collects entities and attribute defaults. */
class DoctypeReader {
  private index: number;
  private readonly parameters = new Map<string, string | null>();
  private readonly expanding: string[] = [];
  private readonly attributes = new Map<string, Map<string, AttributeRule>>();
  private text: string;
  private readonly entities: Entities;
  /** Its `start` is that of the declaration in hand, or of the reference that brought it in. */
  private readonly cursor: Cursor;

  constructor(cursor: Cursor, entities: Entities) {
    this.text = cursor.text;
    this.index = cursor.start;
    this.entities = entities;
    this.cursor = cursor;
  }

  read(): Doctype {
    const head = this.take(grammar.head) ?? this.fail('the doctype is malformed');
    const publicId = this.unquote(head.publicId);
    const systemId = this.unquote(head.systemId);
    this.entities.knowsHtml = /xhtml/i.test(publicId ?? systemId ?? '');
    this.entities.hasUnreadDtd = systemId !== null;
    const internalSubset = head.subset ? this.readSubset() : null;
    this.cursor.start = this.index;
    if (this.text[this.index] !== '>') this.fail('the doctype is malformed');
    return { name: head.name!, publicId, systemId, internalSubset, attributes: this.attributes, end: this.index + 1 };
  }

  private readSubset(): string {
    const start = this.index;
    while (!this.take(grammar.tail)) this.readDeclaration();
    return withLineFeeds(this.text.slice(start, this.text.lastIndexOf(']', this.index)));
  }

  private take(pattern: RegExp): Groups | undefined {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text);
    if (!found) return undefined;
    this.index = pattern.lastIndex;
    return found.groups ?? {};
  }

  /** In a parameter entity, a carriage return comes from a reference and so is no line end. */
  private unquote(literal: string | undefined): string | null {
    if (literal === undefined) return null;
    return this.expanding.length > 0 ? literal.slice(1, -1) : withLineFeeds(literal.slice(1, -1));
  }

  private fail(reason: string, fix = 'Check its keywords, quotes and spaces against the syntax of a DTD.'): never {
    return this.cursor.refuse({ reason, fix });
  }

  private readDeclaration(): void {
    if (this.expanding.length === 0) this.cursor.start = this.index;
    let found: Groups | undefined;
    if (this.take(grammar.skipped)) return;
    if ((found = this.take(grammar.reference))) return this.expand(found.name!);
    if ((found = this.take(grammar.entity))) return this.declareEntity(found);
    if ((found = this.take(grammar.attributeList))) return this.declareAttributes(found.name!);
    found = this.take(grammar.element);
    if (!found || !isContentModel(collapseSpace(found.model!))) this.fail('a declaration in the doctype is malformed');
  }

  private expand(name: string): void {
    const replacement = this.parameters.get(name);
    if (replacement === undefined) this.fail(`the entity %${name}; is not declared`, 'Declare it before its use.');
    if (replacement === null) return this.entities.skipExternal(name);
    if (this.expanding.includes(name) || this.expanding.length >= MAX_ENTITY_NESTING) {
      this.fail(`the entity %${name}; refers to itself, or is nested too deeply`, 'Flatten it.');
    }
    // Each expansion is charged a flat 100 as well, since reading it costs far more than copying it would.
    this.entities.spend(replacement.length + 100);
    const { text, index } = this;
    this.expanding.push(name);
    [this.text, this.index] = [replacement, 0];
    while (this.index < replacement.length) this.readDeclaration();
    [this.text, this.index] = [text, index];
    this.expanding.pop();
  }

  private declareEntity({ parameter, name, value, unparsed }: Groups): void {
    if (parameter && unparsed) this.fail('a parameter entity cannot have NDATA');
    const replacement =
      this.unquote(value)?.replace(grammar.inValue, (found, reference: string | undefined) => {
        if (found === '&') this.fail(BARE_AMPERSAND.reason, BARE_AMPERSAND.fix);
        if (found === '%') this.fail('an entity value holds a "%"', 'Write it as &#37;.');
        return reference!.startsWith('#') ? this.entities.builtIn(reference!)! : found;
      }) ?? null;
    if (!parameter) this.entities.declare(name!, replacement);
    else if (!this.parameters.has(name!)) this.parameters.set(name!, replacement);
  }

  private declareAttributes(element: string): void {
    const rules = cached(this.attributes, element, () => new Map<string, AttributeRule>());
    while (!this.take(grammar.end)) {
      const { name, type, value } = this.take(grammar.attribute) ?? this.fail('an ATTLIST declaration is malformed');
      const tokenized = type !== 'CDATA';
      let fallback = this.unquote(value);
      if (fallback !== null) {
        this.entities.spendOnReferences(fallback);
        fallback = this.entities.attributeText(fallback);
        if (tokenized) fallback = collapseTokens(fallback);
      }
      if (!rules.has(name!)) rules.set(name!, { tokenized, fallback });
    }
  }
}

/** Reads the `<!DOCTYPE …>` at the cursor, and declares its entities. */
export function readDoctype(cursor: Cursor, entities: Entities): Doctype {
  grammar ??= compileGrammar();
  return new DoctypeReader(cursor, entities).read();
}
