import type { Difference } from '../compare/comparison';
import { marksOf } from '../marks/marks';
import { declarationName } from '../tree/names';
import { boundUri } from '../tree/node';
import { attributeMarkup } from './markup';
import { nodesOf, type Both } from './sides';

/** A prefix inside a value, as in `type="t:Order"`, that the test binds to another namespace or to none. */
export interface WrongBinding {
  readonly prefix: string;
  readonly uris: Both<string | null>;
}

/**
 * The wrong binding that a difference is about, if any. A wrong namespace in the node's own name has the same type of
 * difference, but is no wrong binding.
 */
export function wrongBindingOf(difference: Difference): WrongBinding | undefined {
  const { type, controlDetails, testDetails } = difference.comparison;
  const [control, test] = nodesOf(difference);
  if (type !== 'NAMESPACE_URI' || !control || !marksOf(control).bindings || !test) return undefined;
  const uris = [controlDetails.value as string | null, testDetails.value as string | null] as const;
  if (control.name.uri === (uris[0] ?? '') && test.name.uri === (uris[1] ?? '')) return undefined;
  const found = [...marksOf(control).bindings!].find(
    ([prefix, uri]) => uri === uris[0] && (boundUri(test, prefix) || null) === uris[1],
  );
  return found && { prefix: found[0], uris };
}

export function isWrongNamespace(difference: Difference): boolean {
  return difference.comparison.type === 'NAMESPACE_URI' && !wrongBindingOf(difference);
}

/** For each side, the declarations that show the wrong bindings among `differences`. */
export function wrongDeclarations(differences: readonly Difference[]): Both<string[]> {
  const bindings = differences.flatMap((each) => wrongBindingOf(each) ?? []);
  const [expected, actual] = [0, 1].map((side) =>
    bindings.flatMap(({ prefix, uris }) =>
      uris[side] === null ? [] : attributeMarkup(declarationName(prefix), uris[side], false),
    ),
  );
  return [expected, actual];
}
