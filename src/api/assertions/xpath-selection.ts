import { XmlUsageError } from '../../errors';
import type { Loaded } from '../../input/load';
import { prepare } from '../../normalize/prepare';
import { XMLUNIT_SETTINGS } from '../../options/apply';
import { prepareRules } from '../../options/rules';
import type { Settings } from '../../options/settings';
import type { PathContext } from '../../query/name-test';
import { compileCssSelector, compileXPath, pathContext, startsAsXPath } from '../../query/select';
import { asBoolean, asString, stringValue } from '../../query/xpath/values';
import { infoOf, isElement, isText, type TreeNode } from '../../tree/node';
import { quoted } from '../../tree/visible-text';
import { parentsIn } from '../../tree/walk';
import { collapseSpace, trimSpace } from '../../tree/whitespace';

/** What a path gave in a document. */
export interface Selection {
  readonly path: string;
  readonly document: TreeNode;
  readonly context: PathContext;
  /** `null` for a computed value. */
  readonly nodes: readonly TreeNode[] | null;
  /** Whether XPath counts the result as true. */
  readonly isTrue: boolean;
  /** The value of each node, or the one computed value. */
  texts(): readonly string[];
  /** What it gives if each binding of a prefix counts, and not only the first. `null` if no prefix has two. */
  underAllBindings(): Selection | null;
}

/** What the `whitespace` option does to one value. */
export function tidyOf({ whitespace }: Settings): (text: string) => string {
  return whitespace === 'trim' ? trimSpace : whitespace === 'normalize' ? collapseSpace : (text) => text;
}

/** As in XPath's own model, text and CDATA join, and comments and whitespace stay unless an option says otherwise. */
function read(input: Loaded, settings: Settings): TreeNode {
  const { language, fragment, namespaces, entities, whitespace, formState, shadowDom } = settings;
  const rules = prepareRules({
    ...XMLUNIT_SETTINGS,
    language,
    fragment,
    namespaces,
    entities,
    whitespace,
    formState,
    shadowDom,
  });
  return prepare([input], { ...rules, joinCdata: true }).documents[0];
}

function holdsMixedContent(node: TreeNode): boolean {
  return parentsIn(node).some(({ children }) => children.some(isText) && children.some(isElement));
}

/** Trimming each text of `a <b>b</b>` would join its words, so such an element is read anew and trimmed as a whole. */
function textsOf(nodes: readonly TreeNode[], document: TreeNode, input: Loaded, settings: Settings): string[] {
  const trims = settings.whitespace === 'trim' || settings.whitespace === 'normalize';
  const mixed = new Set(trims ? nodes.filter(holdsMixedContent) : []);
  if (mixed.size === 0) return nodes.map(stringValue);
  const untrimmed = parentsIn(read(input, { ...settings, whitespace: 'indentation' }));
  const twins = new Map(parentsIn(document).map((parent, i) => [parent, untrimmed[i]]));
  const tidy = tidyOf(settings);
  return nodes.map((node) => (mixed.has(node) ? tidy(stringValue(twins.get(node)!)) : stringValue(node)));
}

/** A computation such as `count(//li)` or `2 * count(//li)` is no CSS selector. */
function isCssSelector(path: string): boolean {
  return !startsAsXPath(path) && !/^\s*([\w-]+\s*\(|[\d("'-])/.test(path);
}

/** The CSS engine takes `div/p`, `p[1]` and `p[@id]` for odd names and selects nothing, so their negation would pass. */
function refuseRelativeXPath(selector: string): void {
  const bare = selector.replace(/\\.|"[^"]*"|'[^']*'|\/\*.*?\*\/|=[^\]"']*\]/gs, '_');
  if (!/\/|\[\s*[@\d.]/.test(bare)) return;
  throw new XmlUsageError(
    `The path ${quoted(selector)} is no CSS selector. In HTML an XPath starts with a slash: write ${quoted(`//${selector.trim()}`)}.`,
  );
}

function select(input: Loaded, document: TreeNode, path: string, context: PathContext, settings: Settings): Selection {
  const isCss = settings.language === 'html' && isCssSelector(path);
  if (isCss) refuseRelativeXPath(path);
  const result = (isCss ? compileCssSelector(path) : compileXPath(path, { ...context, refusesXmlns: true }))(document);
  const nodes = Array.isArray(result) ? result : null;
  let texts: string[] | undefined;
  return {
    path,
    document,
    context,
    nodes,
    isTrue: asBoolean(result),
    texts: () => (texts ??= nodes ? textsOf(nodes, document, input, settings) : [asString(result)]),
    underAllBindings() {
      const { prefixes, rebinds } = infoOf(document);
      if (!rebinds) return null;
      const asWritten = new Set([...prefixes.keys()].filter((prefix) => !Object.hasOwn(settings.namespaces, prefix)));
      return select(input, document, path, { ...context, asWritten }, settings);
    },
  };
}

export function selectIn(input: Loaded, path: string, settings: Settings): Selection {
  const document = read(input, settings);
  const context = pathContext([document], settings.namespaces, settings.ignoreNamespaces);
  return select(input, document, path, context, settings);
}
