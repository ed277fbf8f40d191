import { XmlUsageError } from '../../errors';
import { subject } from '../../input/limits';
import type { Loaded } from '../../input/load';
import { WHOLE_DOCUMENT, type ReadingOptions } from '../../input/reading-options';
import { endOf, standsInText } from '../../patch/apply/spans';
import { Writer } from '../../patch/markup';
import { OUTERMOST, settleNames } from '../../patch/scope';
import { flatOf } from '../../placeholders/template';
import { telling } from '../../report/markup';
import { parse } from '../../run/parse';
import { infoOf, isElement, TEXT, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';

/** A document as text, with its tree as it was written. */
export interface Written {
  readonly input: Loaded;
  readonly text: string;
  readonly tree: TreeNode;
  readonly options: ReadingOptions;
}

/** Parses another text in the place of a document. */
export function parsed({ input: { origin }, options }: Pick<Written, 'input' | 'options'>, text: string): Written {
  const input: Loaded = { origin, content: { kind: 'text', text } };
  return { input, text, options, tree: parse(input, 'xml', options) };
}

/** Parses an input. A DOM node or a template has no text that a patch could keep, so it is printed first. */
export function written(input: Loaded, { entities }: Pick<ReadingOptions, 'entities'>): Written {
  const options = { ...WHOLE_DOCUMENT, entities };
  const { content, origin } = input;
  if (content.kind === 'text') return parsed({ input, options }, content.text);
  if (content.kind === 'template' && flatOf(content.template).holes.some((hole) => typeof hole !== 'string')) {
    throw new XmlUsageError(
      `${subject(origin)} is a template with a matcher in it, which no text can hold. Write a placeholder in its place.`,
      origin.side,
    );
  }
  const tree = parse(input, 'xml', options);
  settleNames(tree.children.find(isElement)!, OUTERMOST, true);
  return parsed({ input, options }, telling(infoOf(tree).declaration) + new Writer().nodes(tree.children));
}

/** The same nodes, each with an offset of its own. Those that one entity brings in share theirs. */
export function spelledOut(document: Written): Written {
  const { text, tree } = document;
  const root = tree.children.find(isElement)!;
  let hasMarkupFromEntities = false;
  if (infoOf(tree).doctype)
    forEachParent(
      root,
      ({ children }) =>
        (hasMarkupFromEntities ||= children.some((child) => child.kind !== TEXT && !standsInText(child, text))),
    );
  if (!hasMarkupFromEntities) return document;
  return parsed(document, text.slice(0, root.offset) + new Writer().node(root) + text.slice(endOf(root, text)));
}
