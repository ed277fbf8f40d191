import { displayOfTag } from '../../normalize/html/layout/default-boxes';
import { BREAK_AFTER, BREAK_BEFORE, infoOf, isElement, isText, OPTIONAL, type TreeNode } from '../../tree/node';
import { isRunningText } from '../../tree/running-text';
import { collapseSpace } from '../../tree/whitespace';
import type { Findings } from '../findings';
import type { Referee } from '../referee';
import { findsIn } from './finds';
import { nearestCandidate } from './nearest';
import { needleOf, windowOf } from './needle';

/** How a search in one document, or in one part of it, came out. */
export interface Search {
  readonly scope: TreeNode;
  /** Where each find starts. Without a count, the search ends at the first. */
  readonly finds: readonly TreeNode[];
  /** Compares the control with the first find, or else with the nearest candidate. */
  compare(): Findings;
  /** Whether the control is only words, and a reader sees them although tags part them. */
  readsAcrossTags(): boolean;
}

/** The text of a node as a reader follows it, with a barrier at each edge of a block. */
function reading(node: TreeNode, html: boolean): string {
  if (isText(node))
    return node.flags & OPTIONAL
      ? ' '
      : `${node.flags & BREAK_BEFORE ? ' ' : ''}${node.value}${node.flags & BREAK_AFTER ? ' ' : ''}`;
  const content = node.children.map((child) => reading(child, html)).join('');
  const runsOn = !isElement(node) || (html ? displayOfTag(node) === 'inline' : isRunningText(node.parent!));
  return runsOn ? content : `\0${content}\0`;
}

/** Looks for the control in and below `scope`. */
export function search(control: TreeNode, scope: TreeNode, referee: Referee, findsAll: boolean): Search {
  const needle = needleOf(control);
  const finds = findsIn(scope, needle, referee, findsAll ? Infinity : 1);
  return {
    scope,
    finds: finds.map(({ start }) => start),
    compare() {
      const candidate = finds.at(0)?.candidate ?? nearestCandidate(scope, needle, referee);
      if (candidate) return { ...referee.compare(needle.top, candidate, needle.scope), extent: 'search' };
      return { ...referee.compare(control, windowOf(scope, []), 'children'), extent: scope.parent ? 'at' : 'document' };
    },
    readsAcrossTags() {
      const [words, ...others] = needle.roots;
      const html = infoOf(scope).language === 'html';
      return (
        others.length === 0 && isText(words) && collapseSpace(reading(scope, html)).includes(collapseSpace(words.value))
      );
    },
  };
}
