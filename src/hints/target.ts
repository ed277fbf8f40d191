import { elementsNamed } from '../input/xml/lazy';
import { compareRules } from '../options/rules';
import { attributesHash, hashOf } from '../pairing/best-match/subtree-hash';
import type { Run } from '../run/run';
import { isElement } from '../tree/node';
import { isWords } from '../tree/words';
import { exactPath } from './paths';

/** If the control seems to be one element from inside the test, as a body is of its envelope: the path to that element. */
export function targetPath(run: Run): string | undefined {
  const { control, test } = run.top;
  const roots = control.children.filter((node) => isElement(node) || isWords(node));
  if (run.settings.within || run.extent !== 'document' || roots.length !== 1 || !isElement(roots[0])) return undefined;
  const [root] = roots;
  const namesakes = elementsNamed(test, root.name.local);
  const inner = namesakes.filter(({ parent }) => parent !== test);

  const rules = compareRules(run.settings);
  const hasItsTag = inner.filter((each) => attributesHash(each, rules) === attributesHash(root, rules));
  const sole = inner.length === namesakes.length ? [hasItsTag, inner].find(({ length }) => length === 1) : undefined;
  const target = hasItsTag.find((each) => hashOf(each, rules) === hashOf(root, rules)) ?? sole?.[0];
  return target && exactPath([null, target], run);
}
