// An update keeps the placeholders that a user has typed into stored text, where it is certain what they stand for.
import { NodeDetail, type ComparisonListener } from '../../compare/comparison';
import { unheard } from '../../compare/recorder';
import { marksOf, replaceValue } from '../../marks/marks';
import { NUMBERED } from '../../normalize/ids/uses';
import { liesIn } from '../../normalize/piece/targets';
import { placeholderFinder, type Syntax } from '../../placeholders/syntax';
import { run, type Run } from '../../run/run';
import { addTo } from '../../tree/maps';
import { TEXT_NAME } from '../../tree/names';
import { ATTRIBUTE, createNode, TEXT, type TreeNode } from '../../tree/node';
import { pathOf } from '../../tree/path';
import { visible } from '../../tree/visible-text';
import { forEachValue, parentsIn } from '../../tree/walk';
import { doubtfulNodes } from './doubtful';

/** Puts the value of a node of the control into a node of the new print. */
interface Edit {
  readonly from: TreeNode;
  readonly apply: (node: TreeNode) => void;
}

function asContent(from: TreeNode): Edit {
  return { from, apply: (element) => (element.children = [createNode(TEXT, TEXT_NAME, from.value, element)]) };
}

/** The ids beside a placeholder take their numbers from the new print. If that cannot be done, the print stays as it is. */
function asValue(from: TreeNode, value: string): Edit {
  const apply = (node: TreeNode): void => {
    if (!marksOf(from).ids) return replaceValue(node, value);
    const [old, fresh] = [value, node.value].map((text) => [...(text.match(NUMBERED) ?? [])]);
    if (old.length === marksOf(from).ids!.names.length && old.length === fresh.length)
      replaceValue(
        node,
        value.replace(NUMBERED, () => fresh.shift()!),
      );
  };
  return { from, apply };
}

/** Compares again, and gives the edits by the path of the test's node. */
function editsFor({ inputs, settings }: Run): { edits: Map<string, Edit[]>; result: Run } {
  const edits = new Map<string, Edit[]>();
  const listener: ComparisonListener = ({ type, controlDetails, testDetails }, outcome) => {
    const from = NodeDetail.nodeOf(controlDetails);
    if (!from) return;
    if (type === 'ELEMENT_TAG_NAME' && marksOf(from).anyContent) {
      const wildcard = from.children.find((each) => marksOf(each).pattern);
      if (wildcard && from.children.length === 1) addTo(edits, testDetails.xpath!, asContent(wildcard));
    }
    if (!marksOf(from).pattern) return;
    if (type === 'TEXT_VALUE' || type === 'ATTR_VALUE') {
      const kept = outcome === 'EQUAL' ? from.value : marksOf(from).withLabels?.(String(testDetails.value));
      if (kept !== undefined) addTo(edits, testDetails.xpath!, asValue(from, kept));
    } else if (outcome !== 'EQUAL') {
      return;
    } else if (type === 'ATTR_NAME_LOOKUP' && testDetails.value === null) {
      const apply = (element: TreeNode): void => {
        element.attributes = [...element.attributes, createNode(ATTRIBUTE, from.name, from.value, element)];
      };
      addTo(edits, testDetails.xpath!, { from, apply });
    } else if (type === 'CHILD_LOOKUP') {
      const apply = (element: TreeNode): void => void (element.children.length === 0 && asContent(from).apply(element));
      addTo(edits, testDetails.parentXPath!, { from, apply });
    }
  };
  return { edits, result: run(inputs, { ...unheard(settings), comparisonListeners: [listener] }) };
}

/** The change to a print of the test that puts the control's placeholders back where they hold. */
export function placeholdersThatHold(failed: Run): (document: TreeNode) => void {
  const { edits, result } = editsFor(failed);
  const doubtful = doubtfulNodes(result);
  return (document) => {
    if (edits.size === 0) return;
    const nodes = parentsIn(document);
    forEachValue(document, (node) => nodes.push(node));
    for (const [node, path] of nodes.map((each) => [each, pathOf(each)] as const)) {
      for (const { from, apply } of edits.get(path) ?? []) if (!liesIn(from, (each) => doubtful.has(each))) apply(node);
    }
  };
}

/** What an update says if `stored` has placeholders that its `replacement` lacks. */
export function droppedNotice(
  stored: string,
  replacement: string,
  file: string | null,
  syntax: Syntax,
): string | undefined {
  const lost = new Map<string, number>();
  for (const [text, step] of [
    [stored, 1],
    [replacement, -1],
  ] as const) {
    for (const { start, end } of placeholderFinder(syntax)(text))
      lost.set(text.slice(start, end), (lost.get(text.slice(start, end)) ?? 0) + step);
  }
  const dropped = [...lost].flatMap(([placeholder, count]) =>
    count > 0 ? `  ${visible(placeholder)}${count > 1 ? `, ${count} times` : ''}` : [],
  );
  if (dropped.length === 0) return undefined;
  return [
    `xmlalike: the update of ${file === null ? 'a snapshot' : visible(file)} dropped:`,
    ...dropped,
    'A placeholder is kept only where it still holds, and where it is certain which value it stood for.',
  ].join('\n');
}
