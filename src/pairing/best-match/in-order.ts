import type { TreeNode } from '../../tree/node';
import { mayBeAbsent, mayBeExtra, type Judge } from '../judge';
import type { Pairing } from '../pairing';

/**
 * Whether the children agree in their order. Each control takes the first test that is the same, which is exact:
 * where tests may be skipped, an earlier partner never leaves less for the controls that follow.
 */
export function agreeInOrder(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  judge: Judge,
  into?: Pairing,
): boolean {
  const { rules } = judge;
  let next = 0;
  for (let i = 0; i < controls.length; i++) {
    const control = controls[i];
    let at = next;
    let found = at < tests.length && judge.same(control, tests[at]);
    if (!found && mayBeAbsent(control, tests, rules)) continue;
    while (!found && at + 1 < tests.length && mayBeExtra(tests[at], rules)) found = judge.same(control, tests[++at]);
    if (!found) return false;
    into?.link(control, tests[at], true);
    next = at + 1;
  }
  while (next < tests.length && mayBeExtra(tests[next], rules)) next++;
  return next === tests.length;
}
