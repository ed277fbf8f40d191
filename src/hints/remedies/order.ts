import type { Mismatch } from '../../compare/recorder';
import { marksOf } from '../../marks/marks';
import { mismatchesIn } from '../../report/causes/cause';
import { hasType } from '../../report/sides';
import type { Run } from '../../run/run';
import { attributeValue, isElement, type TreeNode } from '../../tree/node';
import { byField, pathFor } from '../paths';
import { MOST_PATHS, type Options } from '../remedy';

/**
 * Whether a child takes its meaning from its place: a cell in its row, or a value after its key, as in a property
 * list. In any order, two such values could trade places unnoticed.
 */
function isPositional(parent: TreeNode): boolean {
  const { name, children } = parent;
  const names = children.filter(isElement).map((child) => child.name.local);
  const isRow = /^(table-)?row$/i.test(name.local) || attributeValue(parent, 'role') === 'row';
  if (name.local === 'tr' || name.local === 'dl' || (isRow && new Set(names).size === 1)) return true;
  const period = names.indexOf(names[0], 1);
  return (
    period > 1 && names.length % period === 0 && names.every((each, i) => (each === names[0]) === (i % period === 0))
  );
}

function mayBeShuffled({ control, test, pairing, differences }: Mismatch): boolean {
  const isFree = marksOf(control).unordered || marksOf(test).unordered;
  return !isFree && (pairing?.mayBeShuffled === true || hasType(differences, 'CHILD_NODELIST_SEQUENCE'));
}

export function* orderRemedy(run: Run): Generator<Options> {
  const parents = run.settings.unordered ? [] : mismatchesIn(run.tops).filter(mayBeShuffled);
  if (parents.length === 0 || parents.some(({ control }) => isPositional(control))) return;
  // The roots of a fragment have the document as their parent.
  const top = parents.some(({ test }) => !test.parent) ? ['/'] : [];
  const fields = byField(
    parents.filter(({ test }) => test.parent).map(({ control, test }) => [control.parent && control, test]),
  );
  yield { ignoreOrder: fields.length > MOST_PATHS || [...top, ...fields.map((field) => pathFor(field, run))] };
}
