import { marksOf } from '../../marks/marks';
import type { TreeNode } from '../../tree/node';
import { showsWords } from '../../tree/words';
import type { Pairing } from '../pairing';
import { hasClosedGaps, mayBeAbsent, mayBeExtra, type Trials } from '../trials';

/** One way to place the controls so far: the partner of the last that has one, and how the others were placed. */
interface Placing {
  readonly control: TreeNode | null;
  /** The index of the first test that is left. */
  readonly next: number;
  readonly earlier: Placing | null;
}

/** Where words may not be skipped, an early partner can leave one stranded. So every way is followed. */
function agreeAsText(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  trials: Trials,
  into?: Pairing,
): boolean {
  let placings: Placing[] = [{ control: null, next: 0, earlier: null }];
  for (const control of controls) {
    const further = new Map<number, Placing>();
    let tried = 0;
    for (const earlier of placings) {
      // An earlier way has tried all that this one can reach.
      if (earlier.next < tried) continue;
      for (let at = earlier.next; at < tests.length; at++) {
        tried = at + 1;
        if (trials.same(control, tests[at])) further.set(at + 1, { control, next: at + 1, earlier });
        if (marksOf(control).closedBefore && showsWords(tests[at])) break;
      }
    }
    if (mayBeAbsent(control, tests, trials.rules)) for (const each of placings) further.set(each.next, each);
    placings = [...further.values()].sort((a, b) => a.next - b.next);
    if (placings.length === 0) return false;
  }
  const lastWords = marksOf(controls.at(-1)!).closedAfter ? tests.findLastIndex(showsWords) : -1;
  const whole = placings.find(({ next }) => next > lastWords);
  for (let at = whole; at?.control; at = at.earlier!) into?.link(at.control, tests[at.next - 1], true);
  return whole !== undefined;
}

/**
 * Whether the children agree in their order. Each control takes the first test that is the same, which is exact:
 * where tests may be skipped, an earlier partner never leaves less for the controls that follow.
 */
export function agreeInOrder(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  trials: Trials,
  into?: Pairing,
): boolean {
  const { rules } = trials;
  if (rules.subset && hasClosedGaps(controls)) return agreeAsText(controls, tests, trials, into);
  let next = 0;
  for (let i = 0; i < controls.length; i++) {
    const control = controls[i];
    let at = next;
    let found = at < tests.length && trials.same(control, tests[at]);
    if (!found && mayBeAbsent(control, tests, rules)) continue;
    while (!found && at + 1 < tests.length && mayBeExtra(tests[at], rules)) found = trials.same(control, tests[++at]);
    if (!found) return false;
    into?.link(control, tests[at], true);
    next = at + 1;
  }
  while (next < tests.length && mayBeExtra(tests[next], rules)) next++;
  return next === tests.length;
}
