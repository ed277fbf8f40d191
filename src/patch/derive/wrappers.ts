import type { Wrapper } from '../../pairing/pairing';
import { isText, type TreeNode } from '../../tree/node';
import { adopt } from '../nodes';
import { carry, takeFromTest } from './bindings';
import type { Draft } from './draft';
import type { Layout } from './layout';

function unwrap(wrapper: TreeNode, draft: Draft, layout: Layout | null): void {
  const parent = wrapper.parent!;
  const compared = draft.control.compared(wrapper)!;
  let content = wrapper.children;
  if (layout && !compared.children.some(isText)) {
    const lead = layout.leadOf(parent);
    layout.indent(wrapper, lead);
    content = wrapper.children.slice(1, wrapper.children.findLastIndex((node) => !isText(node)) + 1);
  } else if (!compared.children.some(isText)) {
    content = content.filter((node) => !isText(node));
  }
  for (const node of content) carry(node, parent, draft);
  adopt(
    parent,
    parent.children.flatMap((child) => (child === wrapper ? content : [child])),
  );
}

/** Returns what now stands for the members: the new wrapper, or nothing if they are not together. */
function wrap(compared: TreeNode, members: readonly TreeNode[], draft: Draft, layout: Layout | null): TreeNode[] {
  const parent = members.at(0)?.parent;
  if (!parent) return [];
  const { children } = parent;
  const [start, end] = [children.indexOf(members[0]), children.indexOf(members.at(-1)!) + 1];
  if (start < 0 || end <= start) return [];
  const wrapper = takeFromTest(Object.assign(draft.test.written(compared)!, { children: [] }), parent, draft);
  const content = children.slice(start, end);
  for (const node of content) carry(node, wrapper, draft);
  wrapper.children = content;
  layout?.indent(wrapper, layout.leadOf(members[0]) || layout.deeper(layout.leadOf(parent)));
  parent.children = [...children.slice(0, start), wrapper, ...children.slice(end)];
  return [wrapper];
}

/** Takes away or puts in the elements that only one side has around shared children. Those children stay the control's. */
export function rewrap(
  wrappers: readonly Wrapper[],
  placed: ReadonlyMap<TreeNode, readonly TreeNode[]>,
  draft: Draft,
  layout: Layout | null,
): void {
  for (const { control, nested } of wrappers)
    for (const each of control ? [control, ...nested] : []) unwrap(draft.control.written(each)!, draft, layout);
  for (const { test, nested } of wrappers) {
    if (!test) continue;
    const content = (nested.at(-1) ?? test).children.flatMap((child) => placed.get(child) ?? []);
    [test, ...nested].reduceRight((members, each) => wrap(each, members, draft, layout), content);
  }
}
