import { declaredPrefix } from '../../tree/names';
import { DEFAULTED, type TreeNode } from '../../tree/node';
import { Source } from '../../tree/source';
import { contentStart } from '../../tree/whitespace';
import { parseError, type Refuse } from '../parse-error';
import { TreeBuilder, type Reading } from '../tree-builder';
import { collapseTokens, readDoctype, sizeOfDefault, type AttributeRule, type Doctype } from './doctype';
import { Entities, PREDEFINED } from './entities';
import { CDATA_END_IN_TEXT, diagnose, duplicateAttribute, forbiddenCharacter, LATE_DECLARATION } from './faults';
import { NamespaceScope } from './namespace-scope';
import type { PendingAttributes } from './plain-tags';
import { Tokenizer } from './tokenizer';

/** Stands on both sides of an entity's name until it is expanded. No document can hold this character. */
const FENCE = '\uFFFF';
const ALLOWED_IN_FRAGMENT = /only one root|outside of root|must contain a root/;
/** Up to this many, comparing each with each beats filling a set. */
const FEW_ATTRIBUTES = 8;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Reads one XML document strictly: `saxes` tokenizes, and this adds namespaces, entities and attribute defaults. */
class XmlReader {
  private readonly reading: Reading;
  private readonly source: Source;
  private readonly tree: TreeBuilder;
  private readonly scope: NamespaceScope;
  private readonly entities: Entities;
  private doctype: Doctype | null = null;
  /** Where the text or markup that is being read starts. It rests while an entity is expanded. */
  private cursor = 0;
  private lastClosed: TreeNode | null = null;
  private readonly pending: PendingAttributes = { items: [], length: 0 };

  constructor(text: string, reading: Reading) {
    this.reading = reading;
    this.source = new Source(text, reading.origin.file);
    this.tree = new TreeBuilder(reading, 'xml', this.source);
    this.scope = new NamespaceScope(reading.names, this.refuse);
    this.entities = new Entities(reading.origin, this.refuse);
  }

  private readonly refuse: Refuse = (fault, offset = this.cursor) => {
    throw parseError(this.reading.origin, fault, this.source, offset);
  };

  read(): TreeNode {
    const { text } = this.source;
    const { fragment, origin } = this.reading;
    const lone = LONE_SURROGATE.exec(text);
    if (lone) this.refuse(forbiddenCharacter(lone[0]), lone.index);

    const skipped = (this.cursor = contentStart(text));
    const declared = /^<\?xml\s/.test(text.slice(skipped, skipped + 6));
    if (skipped > 0 && declared && origin.side === 'test') this.refuse(LATE_DECLARATION);
    if (text.charCodeAt(skipped) === 0xfeff) {
      this.refuse({
        reason: 'a stray byte order mark precedes the markup',
        fix: 'Remove it. Joining files often leaves one.',
      });
    }
    if (fragment && !declared) this.tree.text(text.slice(0, skipped).replace(/\r\n?/g, '\n'), 0);

    const parser = new Tokenizer(this.pending);
    const here = (): number => Math.min(parser.position + skipped, text.length);
    this.listen(parser, (adjustment) => (this.cursor = parser.position + skipped + adjustment));
    parser.on('xmldecl', ({ version = '1.0', encoding, standalone }) => {
      this.tree.info.declaration = { version, encoding: encoding ?? null, standalone: standalone === 'yes' };
      this.cursor = here();
    });
    parser.on('doctype', () => {
      this.readDoctype(here());
      parser.ENTITIES = this.fencedEntities(() => text.lastIndexOf('&', here() - 1));
    });
    parser.on('error', ({ message }) => {
      if (fragment && ALLOWED_IN_FRAGMENT.test(message)) return;
      const element = message.startsWith('unexpected close')
        ? this.lastClosed
        : this.tree.depth > 0
          ? this.tree.current
          : null;
      const open = element && { name: element.name.qname, offset: element.offset };
      const start = message.startsWith('unexpected close') ? text.lastIndexOf('</', here() - 1) : this.cursor;
      this.refuse(...diagnose({ message, source: this.source, start, end: here(), open }));
    });
    parser.run(skipped > 0 ? text.slice(skipped) : text);
    return this.tree.finish();
  }

  /** `advance` moves the cursor to the parser's position, give or take the characters that it is ahead or behind. */
  private listen(parser: Tokenizer, advance: (adjustment: number) => void): void {
    parser.on('opentag', ({ name }) => {
      this.open(name);
      advance(0);
    });
    parser.on('closetag', () => {
      this.close();
      advance(0);
    });
    parser.on('text', (value) => {
      this.text(value);
      advance(-1);
    });
    parser.on('cdata', (value) => {
      this.tree.cdata(value, this.cursor);
      advance(0);
    });
    parser.on('comment', (value) => {
      this.tree.comment(value, this.cursor);
      advance(1);
    });
    parser.on('processinginstruction', ({ target, body }) => {
      if (target.includes(':'))
        this.refuse({ reason: `the instruction name "${target}" holds a colon`, fix: 'Rename it.' });
      // saxes lets `<?target?data?>` through.
      if (body !== '' && this.source.text.startsWith(`<?${target}?`, this.cursor)) {
        this.refuse({ reason: `no space follows the instruction name "${target}"`, fix: 'Add one before the data.' });
      }
      this.tree.instruction(target, body, this.cursor);
      advance(0);
    });
  }

  private readDoctype(end: number): void {
    const { text } = this.source;
    this.doctype = readDoctype(text.slice(this.cursor, end), this.cursor, this.entities, this.refuse);
    this.tree.doctype(this.doctype.name, this.doctype.publicId, this.doctype.systemId, this.cursor);
    this.cursor = end;
    this.entities.spendOnReferences(text.slice(end), end);
    const sizes = [...this.doctype.attributes].map(
      ([element, rules]) => [element, [...rules].reduce((sum, rule) => sum + sizeOfDefault(...rule), 0)] as const,
    );
    this.entities.foreseeDefaults(text.slice(end), new Map(sizes));
  }

  /** `saxes` can only put text in place of an entity, so it gets a fenced name that the handlers expand. */
  private fencedEntities(offset: () => number): Record<string, string> {
    const get = (_: unknown, name: string): string | undefined => {
      if (PREDEFINED.has(name) || /[\s<&]/.test(name)) return PREDEFINED.get(name);
      this.entities.replacement(name, offset());
      return FENCE + name + FENCE;
    };
    return new Proxy<Record<string, string>>({}, { get });
  }

  private text(value: string): void {
    if (this.tree.depth === 0) {
      if (!this.reading.fragment) return;
      // saxes checks for this only inside an element.
      if (value.includes(']]>')) {
        const found = /^[^<]*?\]\]>/.exec(this.source.text.slice(this.cursor));
        if (found) this.refuse(CDATA_END_IN_TEXT, this.cursor + found[0].length - 3);
      }
    }
    if (!this.doctype || !value.includes(FENCE)) return this.tree.text(value, this.cursor);
    value.split(FENCE).forEach((part, i) => (i % 2 === 0 ? this.tree.text(part, this.cursor) : this.expand(part)));
  }

  private expand(name: string): void {
    const replacement = this.entities.replacement(name);
    if (!/[<&]|\]\]>/.test(replacement)) return this.tree.text(replacement, this.cursor);
    if (!/<|\]\]>/.test(replacement)) return this.text(this.entities.fence(replacement, FENCE));

    // The wrapper makes saxes check that the entity closes what it opens, and nothing else.
    const parser = new Tokenizer(this.pending);
    let depth = 0;
    this.listen(parser, () => {});
    parser.on('opentag', (tag) => depth++ > 0 && this.open(tag.name));
    parser.on('closetag', () => --depth > 0 && this.close());
    parser.on('error', ({ message }) => {
      const reason = `the text of &${name}; is malformed (${message.replace(/\.$/, '')})`;
      this.refuse({ reason, fix: 'Correct its declaration. An entity must close each element that it opens.' });
    });
    parser.ENTITIES = this.fencedEntities(() => this.cursor);
    parser.run(`<entity>${replacement}</entity>`);
  }

  private open(qname: string): void {
    const { scope, tree } = this;
    const pending = this.pending.items;
    const written = this.pending.length;
    if (this.doctype) this.applyDoctype(this.doctype.attributes.get(qname));
    const length = this.pending.length;
    this.pending.length = 0;

    let declarations: Map<string, string> | undefined;
    for (let i = 0; i < length; i += 2) {
      const prefix = declaredPrefix(pending[i]);
      if (prefix === undefined) continue;
      if (declarations?.has(prefix)) this.refuse(duplicateAttribute(pending[i]));
      (declarations ??= new Map()).set(prefix, tree.filled(pending[i + 1], false));
    }
    if (declarations) scope.enter(declarations, tree.info.declaration.version);
    tree.open(scope.element(qname), this.cursor);
    if (declarations) tree.declare(declarations);

    for (let i = 0; i < length; i += 2) {
      if (declarations && declaredPrefix(pending[i]) !== undefined) continue;
      tree.attribute(scope.attribute(pending[i]), pending[i + 1], i < written ? 0 : DEFAULTED);
    }
    tree.endAttributes();
    if (length > 2) this.checkUnique(tree.current.attributes);
  }

  private close(): void {
    this.lastClosed = this.tree.current;
    if (this.lastClosed.extras?.declarations) this.scope.leave();
    this.tree.close();
  }

  /** Expands the entities in the pending attributes, and adds the defaults that the doctype declares. */
  private applyDoctype(rules: ReadonlyMap<string, AttributeRule> | undefined): void {
    const pending = this.pending.items;
    const written = new Set<string>();
    for (let i = 0; i < this.pending.length; i += 2) {
      const value = pending[i + 1].replace(/\uFFFF(.*?)\uFFFF/g, (_, name: string) => this.entities.inAttribute(name));
      pending[i + 1] = rules?.get(pending[i])?.tokenized ? collapseTokens(value) : value;
      written.add(pending[i]);
    }
    for (const [name, rule] of rules ?? []) {
      if (rule.fallback === null || written.has(name)) continue;
      this.entities.spend(sizeOfDefault(name, rule));
      pending[this.pending.length++] = name;
      pending[this.pending.length++] = rule.fallback;
    }
  }

  private checkUnique(attributes: readonly TreeNode[]): void {
    const seen = attributes.length > FEW_ATTRIBUTES ? new Set<string>() : null;
    for (let i = 0; i < attributes.length; i++) {
      const { expanded } = attributes[i].name;
      let repeats = seen !== null && seen.add(expanded).size === i;
      if (!seen) for (let j = 0; j < i; j++) repeats ||= attributes[j].name.expanded === expanded;
      if (repeats) this.refuse(duplicateAttribute(expanded));
    }
  }
}

export function readXml(text: string, reading: Reading): TreeNode {
  return new XmlReader(text, reading).read();
}
