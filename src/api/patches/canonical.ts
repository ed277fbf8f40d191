import { XmlUsageError } from '../../errors';
import { inheritedBy } from '../../input/dom/inherited';
import type { Markup } from '../../input/input';
import { load } from '../../input/load';
import { elementsAt } from '../../normalize/piece/targets';
import type { Settings } from '../../options/settings';
import { booleanOf, listOf } from '../../options/values';
import { canonicalForm, inherit, type CanonicalForm } from '../../patch/canonical';
import { asCallOf } from '../../platform/stack';
import { compileNodePath, pathContext } from '../../query/select';
import { explainingNoTarget } from '../../run/no-target';
import { withinStack } from '../../run/run';
import { ELEMENT, isElement, type TreeNode } from '../../tree/node';
import { counted, quoted } from '../../tree/visible-text';
import { splitAtSpace } from '../../tree/whitespace';
import type { XmlOptions } from '../builder/diff-builder';
import { written } from './documents';
import { inRole, singleInputSettings, type SingleInputOptions } from './single-input';

/**
 * What to print, and in which canonical form.
 *
 * @example
 * canonicalXml(response, { at: '//Assertion', ignore: '//Assertion/Signature', exclusive: true });
 */
export interface CanonicalOptions extends SingleInputOptions, Pick<XmlOptions, 'namespaces'> {
  /** The path of the one element to print. */
  readonly at?: string;
  /** Paths of nodes to leave out, such as the signature inside a signed element. */
  readonly ignore?: XmlOptions['ignore'];
  /** Exclusive XML Canonicalization: an element declares only the namespaces that its names use. */
  readonly exclusive?: boolean;
  /**
   * With `exclusive`, these prefixes are declared even if no name uses them. Pass a list, or a signature's `PrefixList`
   * as it is. `#default` stands for the default namespace.
   */
  readonly inclusivePrefixes?: string | readonly string[];
  /** Keeps comments, which are otherwise dropped. */
  readonly comments?: boolean;
}

function formOf({ exclusive = false, comments = false, inclusivePrefixes }: Record<string, unknown>): CanonicalForm {
  const arePrefixes = (item: unknown): boolean => typeof item === 'string' && !/[:,]/.test(item);
  const prefixes = listOf<string>('inclusivePrefixes', 'prefixes', inclusivePrefixes ?? [], arePrefixes);
  if (inclusivePrefixes !== undefined && exclusive === false)
    throw new XmlUsageError('The option inclusivePrefixes works only with the option exclusive.');
  return {
    exclusive: booleanOf('exclusive', exclusive),
    comments: booleanOf('comments', comments),
    inclusivePrefixes: prefixes.flatMap(splitAtSpace).map((prefix) => (prefix === '#default' ? '' : prefix)),
  };
}

/** Drops what `ignore` selects, and returns the element that `at` selects or else the document. */
function chosenIn(document: TreeNode, { at, ignore, namespaces }: Settings): TreeNode {
  if (at === null && ignore.length === 0) return document;
  const context = pathContext([document], namespaces);
  const chosen = at === null ? [document] : explainingNoTarget(() => elementsAt('at', at, document, context));
  if (chosen.length > 1) {
    throw new XmlUsageError(
      `The path ${quoted(at!)} of the option at must select one element, but it selects ${counted(chosen.length, 'element')}.`,
    );
  }
  const ignored = new Set(ignore.flatMap((path) => compileNodePath(path, context)(document)));
  for (
    let node: TreeNode | null = at === null ? document.children.find(isElement)! : chosen[0];
    node;
    node = node.parent
  )
    if (ignored.has(node)) throw new XmlUsageError('The option ignore drops all that was to be printed.');
  for (const parent of new Set([...ignored].map((node) => node.parent!))) {
    parent.children = parent.children.filter((node) => !ignored.has(node));
    parent.attributes = parent.attributes.filter((node) => !ignored.has(node));
  }
  return chosen[0];
}

/**
 * The Canonical XML 1.0 of a document or of one element, as signatures and hashes use it. Whitespace and prefixes stay
 * as they are.
 *
 * @example
 * canonicalXml("<a y='2' x='1'><b/></a>"); // '<a x="1" y="2"><b></b></a>'
 */
export function canonicalXml(input: Markup, options?: CanonicalOptions): string {
  return asCallOf(canonicalXml, () => {
    const [settings, own] = singleInputSettings(
      options,
      ['at', 'ignore', 'namespaces'],
      ['exclusive', 'inclusivePrefixes', 'comments'],
    );
    const form = formOf(own);
    return withinStack(settings, () =>
      inRole('The document', 'test', () => {
        const loaded = load(input, 'test', 'xml', settings.limits);
        const { tree } = written(loaded, settings);
        if (loaded.content.kind === 'node' && loaded.content.node.nodeType === ELEMENT)
          inherit(tree.children.find(isElement)!, inheritedBy(loaded.content.node), form);
        return canonicalForm(chosenIn(tree, settings), form);
      }),
    );
  });
}
