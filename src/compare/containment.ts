import { Estimator } from '../pairing/best-match/estimator';
import { isBlankText } from '../pairing/judge';
import { createNode, DOCUMENT, ELEMENT, forEachParent, isElement, isText, type TreeNode } from '../tree/node';
import { Comparer, type Findings } from './comparer';
import { unheard, type CompareRules } from './recorder';

/** When none matches, this many of the likeliest candidates are compared in full to find the nearest. */
const FINALISTS = 20;

function likeliest(wanted: TreeNode, elements: readonly TreeNode[], comparer: Comparer): TreeNode[] {
  const estimator = new Estimator([wanted], elements, comparer);
  const namesakes = elements.filter(({ name }) => name.local === wanted.name.local);
  // Under another name, only an element whose content agrees is a candidate.
  const ranked = (namesakes.length > 0 ? namesakes : elements)
    .map((element) => ({ element, distance: Math.min(estimator.differences(wanted, element), 1e9) }))
    .filter(({ distance }) => namesakes.length > 0 || distance < 2);
  return ranked
    .sort((a, b) => a.distance - b.distance)
    .slice(0, FINALISTS)
    .map(({ element }) => element);
}

/**
 * Compares the control's element with the element of the test that matches it, or else comes nearest. A control of
 * several nodes is held against the children of one parent.
 */
export function findWithin(control: TreeNode, test: TreeNode, rules: CompareRules): Findings {
  const quiet = unheard(rules);
  const comparer = new Comparer(quiet);
  const parents: TreeNode[] = [];
  forEachParent(test, (parent) => parents.push(parent));

  const content = control.children.filter((node) => isElement(node) || (isText(node) && !isBlankText(node)));
  const isSingle = content.length === 1 && content[0].kind === ELEMENT;
  const wanted = isSingle ? content[0] : control;
  const scope = isSingle ? 'whole' : 'children';
  const candidates = isSingle ? parents.filter(isElement) : parents;
  const match = candidates.find((candidate) =>
    isSingle ? comparer.same(wanted, candidate) : comparer.attempt(wanted, candidate, scope),
  );
  if (match) return new Comparer(rules).compare(wanted, match, scope);

  const anchor = content.find(isElement);
  const likely = anchor ? likeliest(anchor, parents.filter(isElement), comparer) : [];
  if (likely.length === 0) {
    const nothing = Object.assign(createNode(DOCUMENT, test.name, '', null, 0), { extras: test.extras });
    return new Comparer(rules).compare(control, nothing, 'children');
  }
  const finalists = isSingle ? likely : [...new Set(likely.map(({ parent }) => parent!))];
  const counts = finalists.map((finalist) => new Comparer(quiet).compare(wanted, finalist, scope).differences.length);
  return new Comparer(rules).compare(wanted, finalists[counts.indexOf(Math.min(...counts))], scope);
}
