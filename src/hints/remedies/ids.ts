import type { Run } from '../../run/run';
import { ATTRIBUTE, type TreeNode } from '../../tree/node';
import { byField, fieldPath, type Pair } from '../paths';
import { MOST_PATHS, type Options } from '../remedy';
import { changedValues } from './values';

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
/** What React's `useId` gives, or a stretch in which letters and digits mix. */
const GENERATED = /^[:«_]r_?\w+[:»_]|(?=[a-z\d]{6})[a-z]*\d+[a-z]+\d/i;

function isId({ kind, name }: TreeNode): boolean {
  return kind === ATTRIBUTE && (name.qname === 'id' || name.qname === 'xml:id');
}

function differsInUuids([control, test]: Pair): boolean {
  return control!.value.replace(UUID, '\0') === test.value.replace(UUID, '\0');
}

/** An id that changed alone may be the wrong record. One that took its links along, or that looks random, is generated. */
export function* idRemedy(run: Run): Generator<Options> {
  const pairs = changedValues(run.differences);
  const [ids, others] = [pairs.filter(([, test]) => isId(test)), pairs.filter(([, test]) => !isId(test))];
  const words = new Set(others.flatMap(([, test]) => test.value.split(/[\s#()'"]+/)));
  const isGenerated = (pair: Pair): boolean =>
    words.has(pair[1].value) || GENERATED.test(pair[1].value.slice(0, 100)) || differsInUuids(pair);
  if (ids.some(isGenerated)) yield { generatedIds: [true] };

  const fields = byField(others.filter(differsInUuids));
  if (fields.length > 0 && fields.length <= MOST_PATHS)
    yield { generatedIds: fields.map(([pair]) => fieldPath(pair, run)) };
}
