import { cached } from '../../tree/maps';
import type { Name } from '../../tree/names';
import { allAttributes, ATTRIBUTE, documentOf, ELEMENT, INSTRUCTION, isElement, type TreeNode } from '../../tree/node';
import { collapseSpace, splitAtSpace } from '../../tree/whitespace';
import { descendant } from './axes';
import { READS_NODE, READS_POSITION, type Types } from './compiled';
import type { Memory } from './memory';
import { isNamespaceNode } from './namespace-nodes';
import { inDocumentOrder } from './order';
import { regexOf } from './regex';
import { asNumber, asString, stringValue, type PathResult } from './values';

/** Where a function is called. */
export interface Focus {
  readonly node: TreeNode;
  readonly position: number;
  readonly size: number;
  readonly memory: Memory;
}

export interface CoreFunction {
  /** The arguments are converted to these types. */
  readonly takes: readonly (keyof Types | 'any')[];
  /** The last argument may be left out, may be left out to mean the context node, or may come many times. */
  readonly last?: 'optional' | 'context' | 'repeats';
  readonly gives: keyof Types;
  /** What it reads of the focus, apart from the document. */
  readonly reads?: number;
  /** Throws if the arguments that are literal strings are wrong. The others are `undefined`. */
  readonly check?: (literals: readonly (string | undefined)[]) => void;
  readonly call: (args: never, focus: Focus) => PathResult;
}

function naming(part: (name: Name, node: TreeNode) => string): CoreFunction {
  const call = ([[node]]: [(TreeNode | undefined)[]]): string =>
    node?.kind === ELEMENT || node?.kind === ATTRIBUTE || node?.kind === INSTRUCTION ? part(node.name, node) : '';
  return { takes: ['nodes'], last: 'context', gives: 'string', call };
}

function ofText(gives: keyof Types, call: (text: string) => PathResult): CoreFunction {
  return { takes: ['string'], last: 'context', gives, call: ([text]: [string]) => call(text) };
}

function ofTexts(gives: keyof Types, call: (text: string, part: string) => PathResult): CoreFunction {
  return { takes: ['string', 'string'], gives, call: ([text, part]: [string, string]) => call(text, part) };
}

function ofNumber(call: (number: number) => number): CoreFunction {
  return { takes: ['number'], gives: 'number', call: ([number]: [number]) => call(number) };
}

/** An id is the value of `id` or `xml:id`. Of several elements with the same, the first counts. */
function elementsById(document: TreeNode): Map<string, TreeNode> {
  const elements: TreeNode[] = [];
  descendant(isElement)(document, elements, Infinity);
  const index = new Map<string, TreeNode>();
  for (const element of elements.reverse()) {
    for (const attribute of allAttributes(element)) {
      if (['id', 'xml:id'].includes(attribute.name.qname)) index.set(stringValue(attribute), element);
    }
  }
  return index;
}

function id([value]: [PathResult], { node, memory }: Focus): TreeNode[] {
  const index = cached(memory.ids, documentOf(node), elementsById);
  const ids = (typeof value === 'object' ? value.map(stringValue) : [asString(value)]).flatMap(splitAtSpace);
  return inDocumentOrder(ids.flatMap((each) => index.get(each) ?? []));
}

function lang([wanted]: [string], { node }: Focus): boolean {
  for (let at: TreeNode | null = node; at; at = at.parent) {
    const attribute = allAttributes(at).find(({ name }) => name.qname === 'xml:lang');
    if (attribute) return `${stringValue(attribute)}-`.toLowerCase().startsWith(`${wanted.toLowerCase()}-`);
  }
  return false;
}

// XPath counts characters, where JavaScript counts UTF-16 units. Spreading a string gives its characters.

function substring([text, start, length]: [string, number, number?]): string {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  return end > Math.max(first, 1) ? [...text].slice(Math.max(first, 1) - 1, end - 1).join('') : '';
}

function translate(args: string[]): string {
  const [text, from, to] = args.map((each) => [...each]);
  return text.map((each) => (from.includes(each) ? (to[from.indexOf(each)] ?? '') : each)).join('');
}

function sum([nodes]: [TreeNode[]]): number {
  return nodes.reduce((total, node) => total + asNumber(stringValue(node)), 0);
}

function matches([text, pattern, flags = '']: [string, string, string?], { memory }: Focus): boolean {
  return cached(memory.regexes, JSON.stringify([pattern, flags]), () => regexOf(pattern, flags)).test(text);
}

export const FUNCTIONS: ReadonlyMap<string, CoreFunction> = new Map(
  Object.entries<CoreFunction>({
    last: { takes: [], gives: 'number', reads: READS_POSITION, call: (_, { size }) => size },
    position: { takes: [], gives: 'number', reads: READS_POSITION, call: (_, { position }) => position },
    count: { takes: ['nodes'], gives: 'number', call: ([nodes]: [TreeNode[]]) => nodes.length },
    id: { takes: ['any'], gives: 'nodes', call: id },
    'local-name': naming(({ local }) => local),
    'namespace-uri': naming(({ uri }, node) => (isNamespaceNode(node) ? '' : uri)),
    name: naming(({ qname }) => qname),

    string: ofText('string', (text) => text),
    concat: { takes: ['string', 'string'], last: 'repeats', gives: 'string', call: (all: string[]) => all.join('') },
    'starts-with': ofTexts('boolean', (text, part) => text.startsWith(part)),
    contains: ofTexts('boolean', (text, part) => text.includes(part)),
    'substring-before': ofTexts('string', (text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
    'substring-after': ofTexts('string', (text, part) =>
      text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '',
    ),
    substring: { takes: ['string', 'number', 'number'], last: 'optional', gives: 'string', call: substring },
    'string-length': ofText('number', (text) => [...text].length),
    'normalize-space': ofText('string', collapseSpace),
    translate: { takes: ['string', 'string', 'string'], gives: 'string', call: translate },

    boolean: { takes: ['boolean'], gives: 'boolean', call: ([value]: [boolean]) => value },
    not: { takes: ['boolean'], gives: 'boolean', call: ([value]: [boolean]) => !value },
    true: { takes: [], gives: 'boolean', call: () => true },
    false: { takes: [], gives: 'boolean', call: () => false },
    lang: { takes: ['string'], gives: 'boolean', reads: READS_NODE, call: lang },

    number: { ...ofNumber((number) => number), last: 'context' },
    sum: { takes: ['nodes'], gives: 'number', call: sum },
    floor: ofNumber(Math.floor),
    ceiling: ofNumber(Math.ceil),
    round: ofNumber(Math.round),

    // These four are from XPath 2.
    'ends-with': ofTexts('boolean', (text, part) => text.endsWith(part)),
    'lower-case': { takes: ['string'], gives: 'string', call: ([text]: [string]) => text.toLowerCase() },
    'upper-case': { takes: ['string'], gives: 'string', call: ([text]: [string]) => text.toUpperCase() },
    matches: {
      takes: ['string', 'string', 'string'],
      last: 'optional',
      gives: 'boolean',
      check: ([, pattern = '', flags]) => void regexOf(pattern, flags),
      call: matches,
    },
  }),
);
