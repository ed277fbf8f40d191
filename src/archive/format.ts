import type { Difference } from '../compare/comparison';
import type { Mismatch } from '../compare/recorder';
import type { TreeEdit } from '../normalize/rules';
import type { Both } from '../report/sides';
import { infoOf } from '../tree/node';
import type { Archive, Part } from './archive';
import { oncePerContent, scan } from './markup';

/** A part with its partner. One of the two may be absent. */
export type Pair = Both<Part | null>;

/** What a kind of archive means: which parts belong together, and how their XML is to be read. */
export interface Format {
  /** All that is to be compared. An absence that only follows from another is left out. */
  readonly pairs: readonly Pair[];
  /** The prefixes that an XML part declares. It throws if the part is malformed. */
  prefixesOf(part: Part): ReadonlyMap<string, string>;
  editOf(control: Part, test: Part): TreeEdit | undefined;
  /** Whether two XML parts are sure to be the same after the edit. */
  isSettled(control: Part, test: Part, sameBytes: boolean): boolean;
  /** The differences in a part that come with another, and are not counted beside it. */
  readonly sideEffectsIn?: (top: Mismatch) => Difference[];
}

/** Parts pair by name, and are read as they stand unless `editOf` says otherwise. */
export function plainFormat(
  [control, test]: Both<Archive>,
  fragment: boolean,
  editOf: Format['editOf'] = () => undefined,
): Format {
  const names = new Set([...control.parts.keys(), ...test.parts.keys()]);
  return {
    pairs: [...names].map((name) => [control.parts.get(name) ?? null, test.parts.get(name) ?? null]),
    prefixesOf: oncePerContent((part) => infoOf(scan(part, fragment)).prefixes),
    editOf,
    isSettled: (_control, _test, sameBytes) => sameBytes,
  };
}
