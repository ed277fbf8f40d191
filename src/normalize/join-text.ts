import { joinFreeContent } from '../marks/content';
import { TEXT_NAME } from '../tree/names';
import { CDATA, isText, TEXT, type TreeNode } from '../tree/node';

/** The texts that a path has selected, each with whether another has joined it since. */
const JOINED = new WeakMap<TreeNode, boolean>();

/** Starts to watch a selected node. Once another text joins it, it is no longer what the path selected. */
export function watchJoins(node: TreeNode): void {
  if (isText(node)) JOINED.set(node, false);
}

export function wasJoined(node: TreeNode): boolean {
  return JOINED.get(node) === true;
}

function join(first: TreeNode, second: TreeNode): void {
  joinFreeContent(first, second);
  first.value += second.value;
  if (JOINED.has(first)) JOINED.set(first, true);
}

/** Joins each run of texts into its first node. With `joinCdata`, CDATA is text. */
export function joinText(children: readonly TreeNode[], joinCdata: boolean): readonly TreeNode[] {
  const joined: TreeNode[] = [];
  for (const child of children) {
    if (joinCdata && child.kind === CDATA) {
      if (child.value === '') continue;
      child.kind = TEXT;
      child.name = TEXT_NAME;
    }
    const last = joined.at(-1);
    if (child.kind === TEXT && last?.kind === TEXT) {
      join(last, child);
    } else {
      joined.push(child);
    }
  }
  return joined;
}
