import { TEXT_NAME } from '../tree/names';
import { ANY_CONTENT, CDATA, TEXT, type TreeNode } from '../tree/node';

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
      last.value += child.value;
      last.flags |= child.flags & ANY_CONTENT;
    } else {
      joined.push(child);
    }
  }
  return joined;
}
