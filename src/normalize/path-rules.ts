import { XmlUsageError } from '../errors';
import { allowAnyOrder, freeContent } from '../marks/content';
import { mark, marksOf } from '../marks/marks';
import { startsAsXPath } from '../query/select';
import { PRESERVES_SPACE } from '../tree/flags';
import { ATTRIBUTE, DOCUMENT, infoOf, isElement, isText, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { quoted, visible } from '../tree/visible-text';
import { forEachParent } from '../tree/walk';
import { markSample } from './html/samples';
import type { IdSource } from './ids/uses';
import { watchJoins } from './join-text';
import type { ValueKind } from './values/kinds';

// What each option that takes paths does with the nodes that they select. `paths.ts` does the selecting.

/** The settings of those options. One that is missing here, or in `PATH_RULES`, does not compile. */
export interface PathSettings {
  readonly ignore: readonly string[];
  readonly ignoreContent: readonly string[];
  readonly unorderedParents: readonly string[];
  readonly qnameValues: readonly string[];
  readonly unwrap: readonly string[];
  readonly compareAs: readonly (readonly [path: string, kind: ValueKind])[];
  readonly generatedIds: readonly IdSource[];
  readonly repeats: readonly string[];
  readonly optional: readonly string[];
}

/** The selected nodes that a later step of `prepare` acts on. A rule that only sets a mark needs no entry. */
export class Selected {
  readonly ignored = new Set<TreeNode>();
  readonly qnames: TreeNode[] = [];
  readonly wrappers = new Set<TreeNode>();
  /** Each node with the last kind that `compareAs` gave it. */
  readonly kinds = new Map<TreeNode, Exclude<ValueKind, 'exact'>>();
  readonly ids = new Set<TreeNode>();
}

export interface PathRule<Entry> {
  /** What users call the option, if that is not the name of its setting. */
  readonly option?: string;
  /** The path in one entry of the setting, if the entry is not simply a path. */
  readonly pathIn?: (entry: Entry) => string | undefined;
  /** It selects only in the template of `structure`. Other paths select in both documents. */
  readonly isForTemplate?: boolean;
  /** A print does not even evaluate it. So it may use a prefix that only the control declares. */
  readonly skipsPrints?: boolean;
  /** It takes an element's tags away, so it never selects the root of a piece. */
  readonly dropsTags?: boolean;
  /** A path that selects no such node has no effect, and a failure says so. Without it, any node will do. */
  readonly actsOn?: (node: TreeNode) => boolean;
  readonly apply: (node: TreeNode, into: Selected, entry: Entry) => void;
}

/** Whether a path tests nothing but the names of a node and of those above it. */
export function isByName(path: string): boolean {
  return startsAsXPath(path) ? !/\[|::|\.\./.test(path) : /^[\w\s>,*/@-]+$/.test(path);
}

function wrongNode(option: string, wanted: string, node: TreeNode): XmlUsageError {
  return new XmlUsageError(`The option ${option} takes paths of ${wanted}, but one selects ${visible(pathOf(node))}.`);
}

/** All whitespace in an element counts. For a text, that is the whitespace of its parent. */
function keepExact(node: TreeNode): void {
  const markExact = (each: TreeNode): void => mark(each, 'exact', true);
  if (node.kind === ATTRIBUTE) return markExact(node);
  const xml = infoOf(node).language === 'xml';
  const keepIn = (parent: TreeNode): void => {
    markExact(parent);
    if (xml) parent.flags |= PRESERVES_SPACE;
  };
  if (isText(node)) return keepIn(node.parent!);
  forEachParent(node, (parent) => {
    keepIn(parent);
    if (xml) parent.attributes.forEach(markExact);
  });
}

function sampleRule(option: 'repeats' | 'optional'): PathRule<string> {
  return {
    isForTemplate: true,
    apply(node) {
      if (!isElement(node)) throw wrongNode(option, 'elements', node);
      markSample(node, option);
    },
  };
}

/** They are applied in this order. */
export const PATH_RULES: { readonly [Key in keyof PathSettings]: PathRule<PathSettings[Key][number]> } = {
  ignore: {
    dropsTags: true,
    apply(node, { ignored }, path) {
      if (node.kind === DOCUMENT) {
        throw new XmlUsageError(
          `The ignore path ${quoted(path)} selects the whole document, which leaves nothing to compare.`,
        );
      }
      ignored.add(node);
    },
  },
  ignoreContent: {
    apply: (node, _, path) =>
      freeContent(node, marksOf(node).freedBy === 'name' || isByName(path) ? 'name' : 'predicate'),
  },
  unorderedParents: {
    option: 'ignoreOrder',
    skipsPrints: true,
    actsOn: ({ children }) => children.some(isElement),
    apply: allowAnyOrder,
  },
  qnameValues: {
    skipsPrints: true,
    apply: (node, { qnames }) =>
      qnames.push(...(node.kind === ATTRIBUTE || isText(node) ? [node] : node.children.filter(isText))),
  },
  unwrap: {
    dropsTags: true,
    apply(node, { wrappers }) {
      if (!isElement(node)) throw wrongNode('unwrap', 'elements', node);
      wrappers.add(node);
    },
  },
  compareAs: {
    pathIn: ([path]) => path,
    apply(node, { kinds }, [, kind]) {
      kinds.delete(node);
      if (kind === 'exact') return keepExact(node);
      kinds.set(node, kind);
      watchJoins(node);
    },
  },
  generatedIds: {
    pathIn: (source) => (typeof source === 'string' ? source : undefined),
    apply(node, { ids }) {
      if (node.kind !== ATTRIBUTE && !isText(node) && !isElement(node))
        throw wrongNode('generatedIds', 'attributes, texts or elements', node);
      ids.add(node);
      watchJoins(node);
    },
  },
  repeats: sampleRule('repeats'),
  optional: sampleRule('optional'),
};
