import { noteWords } from '../marks/running-text';
import { CDATA, COMMENT, DOCTYPE, isText, type TreeNode } from '../tree/node';
import { numberChildren } from '../tree/path';
import { hasWords } from '../tree/words';
import { joinText } from './join-text';
import type { NormalizeRules } from './rules';
import { dropIndentation, type Surroundings } from './xml/indentation';
import { dropBlankText, trimValues } from './xml/whitespace';

// What `survey` finds among the children of a parent.
const OTHERS = 1;
const DROPS = 2;
const JOINS = 4;

function isDropped(node: TreeNode, { ignoreComments }: NormalizeRules, ignored: ReadonlySet<TreeNode>): boolean {
  return (ignored.size > 0 && ignored.has(node)) || (ignoreComments && node.kind === COMMENT);
}

/** Also numbers the texts. As a function of its own this hot loop stays optimised, which it does not in a closure. */
function survey(children: readonly TreeNode[], rules: NormalizeRules, ignored: ReadonlySet<TreeNode>): number {
  const { joinCdata, keepPositions } = rules;
  let found = 0;
  let texts = 0;
  let followsText = false;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (isText(child)) {
      // As in XPath, a run of text and CDATA counts once where it is joined.
      if (!(joinCdata && followsText)) texts++;
      if (keepPositions) child.position ||= texts;
      if (joinCdata && child.kind === CDATA) found |= JOINS;
    } else if (child.kind !== DOCTYPE) {
      found |= OTHERS;
    }
    followsText = isText(child);
    if (isDropped(child, rules, ignored)) found |= DROPS;
  }
  return found;
}

/** The rules that need to see only one parent's children: dropped nodes, joined text, XML whitespace. */
export function tidyRule(
  rules: NormalizeRules,
  pathPrefixes: ReadonlyMap<string, string>,
  surroundings: Surroundings,
  ignored: ReadonlySet<TreeNode>,
): (parent: TreeNode) => void {
  const { whitespace, joinCdata, keepPositions } = rules;
  const isKept = (node: TreeNode): boolean => !isDropped(node, rules, ignored);
  const indented = whitespace === 'indentation' && rules.language === 'xml';
  const mayIgnore = rules.ignore.length > 0;

  return (parent) => {
    const found = survey(parent.children, rules, ignored);
    if (found & DROPS) {
      if (mayIgnore && keepPositions) numberChildren(parent, pathPrefixes);
      // Words that are ignored still make running text of what stands beside them.
      if (mayIgnore && hasWords(parent)) noteWords(parent);
      parent.children = parent.children.filter(isKept);
    }
    if (found & (DROPS | JOINS)) parent.children = joinText(parent.children, joinCdata);
    if (mayIgnore && !parent.attributes.every(isKept)) parent.attributes = parent.attributes.filter(isKept);

    if (indented) dropIndentation(parent, (found & OTHERS) !== 0, surroundings);
    else if (whitespace === 'blank') dropBlankText(parent);
    else if (whitespace === 'trim' || whitespace === 'normalize') trimValues(parent, whitespace === 'normalize');
  };
}
