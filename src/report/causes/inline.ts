import type { Mismatch } from '../../compare/recorder';
import { isElement, isText, type TreeNode } from '../../tree/node';
import { textOf } from '../../tree/walk';
import { collapseSpace } from '../../tree/whitespace';
import { subjectOf } from './cause';

function runsOf(nodes: readonly TreeNode[], belongs: (node: TreeNode) => boolean): TreeNode[][] {
  const runs: TreeNode[][] = [[]];
  for (const node of nodes) {
    if (belongs(node)) runs.at(-1)!.push(node);
    else if (runs.at(-1)!.length > 0) runs.push([]);
  }
  return runs;
}

/** Finds tags that only one side has around some words, as in `a <b>big</b> dog` against `a big dog`. */
export function findInlineWrappers({ pairing, differences }: Mismatch): TreeNode[] {
  if (!pairing || pairing.excused.size === 0) return [];
  const { controls, tests, excused } = pairing;
  const lone = new Set(differences.filter(({ comparison }) => comparison.type === 'CHILD_LOOKUP').map(subjectOf));
  const isJoined = (node: TreeNode): boolean => isText(node) && excused.has(node);
  const wordsOf = (nodes: readonly TreeNode[]): string => collapseSpace(nodes.map(textOf).join(''));
  const wrappersIn = (own: readonly TreeNode[], other: readonly TreeNode[]): TreeNode[] => {
    const sentences = new Set(other.filter(isJoined).map((text) => wordsOf([text])));
    return runsOf(own, (node) => isJoined(node) || (isElement(node) && lone.has(node)))
      .filter((run) => sentences.has(wordsOf(run)))
      .flat()
      .filter((node) => isElement(node) && node.children.every(isText) && wordsOf([node]) !== '');
  };
  return [...wrappersIn(controls, tests), ...wrappersIn(tests, controls)];
}
