import { ANY_CONTENT } from '../tree/flags';
import { TEXT_NAME } from '../tree/names';
import { CDATA, TEXT, type TreeNode } from '../tree/node';

function fixedStretches({ flags, extras, value }: TreeNode): readonly string[] {
  return extras?.fixed ?? (flags & ANY_CONTENT ? ['', ''] : [value]);
}

/** What `ignoreContent` selected does not spread to the text beside it. */
function join(first: TreeNode, second: TreeNode): void {
  if ((first.flags | second.flags) & ANY_CONTENT) {
    const [before, after] = [fixedStretches(first), fixedStretches(second)];
    const fixed = [...before.slice(0, -1), before.at(-1)! + after[0], ...after.slice(1)];
    first.extras = { ...second.extras, ...first.extras, fixed: fixed.join('') === '' ? undefined : fixed };
    first.flags |= ANY_CONTENT;
  }
  first.value += second.value;
  if (first.extras) first.extras.isJoined = true;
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
