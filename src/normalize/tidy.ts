import { CDATA, COMMENT, DOCTYPE, ELEMENT, IGNORED, TEXT, type TreeNode } from '../tree/node';
import { numberChildren } from '../tree/path';
import { dropIndentation, type Surroundings } from './indentation';
import { joinText } from './join-text';
import type { NormalizeRules } from './rules';
import { dropBlankText, trimValues } from './xml-whitespace';

/** The rules that need to see only one parent's children: dropped nodes, joined text, XML whitespace. */
export function tidyRule(
  rules: NormalizeRules,
  pathPrefixes: ReadonlyMap<string, string>,
  surroundings: Surroundings,
): (parent: TreeNode) => void {
  const { whitespace, ignoreComments, joinCdata, keepPositions } = rules;
  const isDropped = (node: TreeNode): boolean =>
    (node.flags & IGNORED) !== 0 || (ignoreComments && node.kind === COMMENT);
  const indented = whitespace === 'indentation' && rules.language === 'xml';
  const mayIgnore = rules.ignore.length > 0;

  return (parent) => {
    let texts = 0;
    let others = 0;
    let drops = false;
    let joins = false;
    let followsText = false;
    for (const child of parent.children) {
      if (child.kind === TEXT || child.kind === CDATA) {
        // As in XPath, a run of text and CDATA counts once where it is joined.
        if (!(joinCdata && followsText)) texts++;
        if (keepPositions) child.position ||= texts;
        joins ||= joinCdata && child.kind === CDATA;
      } else if (child.kind !== DOCTYPE) {
        others++;
      }
      followsText = child.kind === TEXT || child.kind === CDATA;
      if (child.kind !== ELEMENT || mayIgnore) drops ||= isDropped(child);
    }

    if (drops) {
      if (mayIgnore && keepPositions) numberChildren(parent, pathPrefixes);
      parent.children = parent.children.filter((child) => !isDropped(child));
    }
    if (drops || joins) parent.children = joinText(parent.children, joinCdata);
    if (mayIgnore && parent.attributes.some(isDropped))
      parent.attributes = parent.attributes.filter((each) => !isDropped(each));

    if (indented) dropIndentation(parent, others > 0, surroundings);
    else if (whitespace === 'blank') dropBlankText(parent);
    else if (whitespace === 'trim' || whitespace === 'normalize') trimValues(parent, whitespace === 'normalize');
  };
}
