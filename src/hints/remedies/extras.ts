import { compareRules } from '../../options/rules';
import { subjectOf, verbOf } from '../../report/causes/cause';
import type { Run } from '../../run/run';
import { addTo } from '../../tree/maps';
import { ATTRIBUTE, isElement } from '../../tree/node';
import { byField, countsOf, exactPath, fieldPath, type Pair } from '../paths';
import { primaryDifferences, type Options } from '../remedy';

/** With more kinds of extra nodes than this, the control was written as a part of the test. */
const MOST_KINDS = 3;

/** An element that says that something went wrong is the last one to leave out. */
const FAILURE = /^(?:fault|error|exception|failure)s?$/i;

/** What is extra in one of several like parents is forgiven only in that one. */
function placedPath([, node]: Pair, run: Run): string | undefined {
  const parent: Pair = [null, node.parent!];
  if (!isElement(parent[1]) || countsOf(fieldPath(parent, run), run)[1] === 1) return undefined;
  return `${exactPath(parent, run)}/${node.kind === ATTRIBUTE ? '@' : ''}${node.name.local}`;
}

/** For a test that only has more. One more row among its like gets no hint, since no path could tell it from the rest. */
export function* extrasRemedy(run: Run): Generator<Options> {
  const differences = primaryDifferences(run);
  // What a subset still finds extra are words in the middle of a text.
  if (
    compareRules(run.settings).subset ||
    differences.length === 0 ||
    differences.some((each) => verbOf(each) !== 'extra')
  )
    return;
  const extras = differences.map((each): Pair => [null, subjectOf(each)]);
  if (extras.some(([, node]) => FAILURE.test(node.name.local))) return;
  const attributes = new Map<string, Pair[]>();
  for (const pair of extras) if (pair[1].kind === ATTRIBUTE) addTo(attributes, pair[1].name.local, pair);
  const kinds = [...attributes.values(), ...byField(extras.filter(([, node]) => isElement(node)))];
  if (kinds.length > MOST_KINDS) {
    if (!run.settings.structure) yield { subset: true };
    return;
  }
  const paths = kinds.map((kind) =>
    byField(kind).length > 1 ? `//@${kind[0][1].name.local}` : fieldPath(kind[0], run),
  );
  if (paths.length === 0 || paths.some((path) => countsOf(path, run)[0] > 0)) return;
  yield { ignore: kinds.map((kind, i) => (kind.length === 1 && placedPath(kind[0], run)) || paths[i]) };
}
