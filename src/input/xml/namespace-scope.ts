import { cached } from '../../tree/maps';
import { NC_NAME, XML_NAMESPACE, XMLNS_NAMESPACE, type Name, type NameTable } from '../../tree/names';
import type { Declarations } from '../../tree/node';
import type { Refuse } from '../parse-error';
import type { Reading } from '../tree-builder';
import { undeclaredPrefix } from './faults';
import type { Vocabulary } from './spellings';

const QUALIFIED = new RegExp(`^${NC_NAME}:${NC_NAME}$`, 'u');

/** Resolves the names of one document as its elements open and close, and enforces the rules of namespaces. */
export class NamespaceScope {
  /** Stands for the bindings in force. In the same era, a name resolves as it did. */
  era: number;
  /** Whether two prefixes may have stood for one namespace. */
  hasAliases = false;
  private readonly firstPrefixes = new Map<string, string>();
  private readonly bindings = new Map([
    ['xml', XML_NAMESPACE],
    ['', ''],
  ]);
  /** For each element that declares, what held around it. */
  private readonly outer: { era: number; shadowed: [prefix: string, uri: string | undefined][] }[] = [];
  private readonly names: NameTable;
  private readonly vocabulary: Vocabulary;
  private readonly outerPrefix: Reading['outerPrefix'];
  private readonly refuse: Refuse;

  constructor(
    { names, around, outerPrefix }: Pick<Reading, 'names' | 'around' | 'outerPrefix'>,
    vocabulary: Vocabulary,
    refuse: Refuse,
  ) {
    this.vocabulary = vocabulary;
    this.era = ++vocabulary.eras;
    this.outerPrefix = outerPrefix;
    this.names = names;
    this.refuse = refuse;
    if (around) this.enter(around, '1.0');
  }

  enter(declarations: Declarations, version: string): void {
    const shadowed: [string, string | undefined][] = [];
    this.outer.push({ era: this.era, shadowed });
    for (const [prefix, uri] of declarations) {
      this.checkDeclaration(prefix, uri, version);
      if (this.bindings.get(prefix) === uri) continue;
      this.era = ++this.vocabulary.eras;
      if (prefix !== '') this.hasAliases ||= cached(this.firstPrefixes, uri, () => prefix) !== prefix;
      shadowed.push([prefix, this.bindings.get(prefix)]);
      this.bindings.set(prefix, uri);
    }
  }

  leave(): void {
    const { era, shadowed } = this.outer.pop()!;
    this.era = era;
    for (const [prefix, uri] of shadowed) {
      if (uri === undefined) this.bindings.delete(prefix);
      else this.bindings.set(prefix, uri);
    }
  }

  /** `last` is what the same name resolved to before. It is given back if it still holds. */
  resolve(qname: string, isElement: boolean, last: Name | undefined): Name {
    if (last && ((!isElement && last.prefix === '') || this.bindings.get(last.prefix) === last.uri)) return last;
    if (!qname.includes(':')) return this.names.get(qname, '', isElement ? this.bindings.get('') : '');
    if (!QUALIFIED.test(qname)) {
      this.refuse({
        reason: `"${qname}" is not a qualified name`,
        fix: 'A name has at most one colon, between a prefix and a local name.',
      });
    }
    const [prefix, local] = qname.split(':');
    const uri = this.bindings.get(prefix) || this.borrow(prefix) || this.refuse(undeclaredPrefix(prefix, qname));
    return this.names.get(local, prefix, uri);
  }

  private borrow(prefix: string): string | undefined {
    const uri = this.outerPrefix?.(prefix);
    this.hasAliases ||= uri !== undefined;
    return uri;
  }

  private checkDeclaration(prefix: string, uri: string, version: string): void {
    if (prefix === 'xmlns' || uri === XMLNS_NAMESPACE || (prefix === 'xml') !== (uri === XML_NAMESPACE)) {
      this.refuse({
        reason: 'the prefixes xml and xmlns and their namespaces are reserved',
        fix: 'Remove this declaration.',
      });
    }
    if (prefix !== '' && !QUALIFIED.test(`xmlns:${prefix}`)) {
      this.refuse({ reason: `"${prefix}" is not a valid prefix`, fix: 'A prefix is a name without a colon.' });
    }
    if (prefix !== '' && uri === '' && version === '1.0') {
      this.refuse({
        reason: `the prefix "${prefix}" is bound to an empty namespace`,
        fix: 'Give it a URI, or remove the declaration.',
      });
    }
  }
}
