import { infoOf, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { positionOf } from '../tree/position';
import { visible } from '../tree/visible-text';
import type { ComparedSection } from './content';
import type { Change } from './causes/cause';

/** Such as `line 3:23`, `order.xml:3:23` or `line 3:23 of the entry`. */
export function positionWords(
  node: TreeNode | null,
  { part, controlNoun, findings }: ComparedSection,
): string | undefined {
  const position = node && positionOf(node);
  if (!position) return undefined;
  const file = infoOf(node).source!.file ?? '';
  // A terminal can link neither a part of an archive nor a name such as "standard input".
  const start = part === undefined && /[./\\]/.test(file) ? `${visible(file)}:` : 'line ';
  const end = controlNoun && infoOf(node) === infoOf(findings.top.control) ? ` of the ${controlNoun}` : '';
  return `${start}${position.line}:${position.column}${end}`;
}

/**
 * The side whose path names a change: 0 for the control, 1 for the test. With `at`, `each` or a search it is the test,
 * since the control's paths do not say where in the document the change is.
 */
export function namingSide({ verb, nodes }: Change, { findings }: ComparedSection): number {
  return verb === 'extra' || !nodes[0] || findings.extent !== 'document' ? 1 : 0;
}

/** The test's node, or its parent in the test if the node is missing. */
export function nodeInTest({ nodes, pair }: Change): TreeNode {
  return nodes[1] ?? pair.test;
}

function splitAtLastStep(path: string): [parent: string, step: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, slash), path.slice(slash)];
}

export function pathOfChange(change: Change, section: ComparedSection): string {
  const [control] = change.nodes;
  if (namingSide(change, section) === 0) return pathOf(control!);
  const path = pathOf(nodeInTest(change));
  return change.verb === 'missing' ? path.replace(/^\/$/, '') + splitAtLastStep(pathOf(control!))[1] : path;
}

/** The path of the test's node, if that says more than the path of the change. */
export function otherPathOf(change: Change, section: ComparedSection): string | undefined {
  const { verb, nodes } = change;
  if ((verb !== 'changed' && verb !== 'renamed') || !nodes[1]) return undefined;
  const paths = [pathOfChange(change, section), pathOf(nodes[1])];
  const [own, other] = verb === 'renamed' ? paths.map((path) => splitAtLastStep(path)[0]) : paths;
  return own === other ? undefined : paths[1];
}
