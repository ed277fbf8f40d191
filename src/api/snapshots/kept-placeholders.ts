import { NodeDetail, type ComparisonListener } from '../../compare/comparison';
import { unheard } from '../../compare/recorder';
import { marksOf, replaceValue } from '../../marks/marks';
import type { Settings } from '../../options/settings';
import { run, type Run } from '../../run/run';
import { addTo } from '../../tree/maps';
import { TEXT_NAME } from '../../tree/names';
import { ATTRIBUTE, createNode, TEXT, type TreeNode } from '../../tree/node';
import { pathOf } from '../../tree/path';
import { forEachParent, forEachValue } from '../../tree/walk';

type Edit = (node: TreeNode) => void;

/** Compares, and returns the change to a print of the test that puts the control's placeholders back where they hold. */
export function placeholdersThatHold(inputs: Run['inputs'], settings: Settings): (document: TreeNode) => void {
  const edits = new Map<string, Edit[]>();
  const asContent =
    (value: string): Edit =>
    (element) =>
      (element.children = [createNode(TEXT, TEXT_NAME, value, element)]);
  const listener: ComparisonListener = ({ type, controlDetails, testDetails }, outcome) => {
    const control = NodeDetail.nodeOf(controlDetails);
    if (!control) return;
    const { name, value } = control;
    if (type === 'ELEMENT_TAG_NAME' && marksOf(control).anyContent) {
      const wildcard = control.children.find((each) => marksOf(each).pattern);
      if (wildcard && control.children.length === 1) addTo(edits, testDetails.xpath!, asContent(wildcard.value));
    }
    if (!marksOf(control).pattern) return;
    if (type === 'TEXT_VALUE' || type === 'ATTR_VALUE') {
      const kept = outcome === 'EQUAL' ? value : marksOf(control).withLabels?.(String(testDetails.value));
      if (kept !== undefined) addTo(edits, testDetails.xpath!, (node) => replaceValue(node, kept));
    } else if (outcome !== 'EQUAL') {
      return;
    } else if (type === 'ATTR_NAME_LOOKUP' && testDetails.value === null) {
      addTo(
        edits,
        testDetails.xpath!,
        (element) => (element.attributes = [...element.attributes, createNode(ATTRIBUTE, name, value, element)]),
      );
    } else if (type === 'CHILD_LOOKUP') {
      addTo(edits, testDetails.parentXPath!, (element) => element.children.length === 0 && asContent(value)(element));
    }
  };
  run(inputs, { ...unheard(settings), comparisonListeners: [listener] });

  return (document) => {
    if (edits.size === 0) return;
    const nodes: TreeNode[] = [];
    forEachParent(document, (parent) => nodes.push(parent));
    forEachValue(document, (node) => nodes.push(node));
    for (const [node, path] of nodes.map((each) => [each, pathOf(each)] as const))
      edits.get(path)?.forEach((edit) => edit(node));
  };
}
