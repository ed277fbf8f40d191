import type { Side } from '../../errors';
import type { Origin } from '../../input/limits';
import { forEachAffectedParent, type LazyElement } from '../../input/xml/lazy';
import { mark, marksOf, replaceValue, type Reader } from '../../marks/marks';
import { setPattern } from '../../marks/values';
import type { Markers } from '../../placeholders/markers';
import { mix } from '../../tree/hash';
import { cached } from '../../tree/maps';
import type { Name } from '../../tree/names';
import { DOCTYPE, ELEMENT, isText, type TreeNode } from '../../tree/node';
import { numbersAreClose, withinTolerance } from '../../tree/numbers';
import { wasJoined } from '../join-text';
import { checkedRewrite } from './function';
import type { Kind } from './kind';
import { kindOf, type KindRules, type ValueKind } from './kinds';
import { patternAs, type KindPattern } from './wildcards';

/** What `compareAs` selected, each node with the last kind that was given for it. */
type Kinds = ReadonlyMap<TreeNode, Exclude<ValueKind, 'exact'>>;

/** A kind as one comparison uses it. It reads each value once. */
class KindReader implements Reader {
  readonly kind: Kind;
  readonly tolerance: number | undefined;
  readonly isWordList: boolean | undefined;
  private readonly general: number | null;
  private readonly origins: readonly Origin[];
  private readonly known = { control: new Map<string, string | null>(), test: new Map<string, string | null>() };

  constructor(kind: Kind, origins: readonly Origin[], general: number | null) {
    this.general = kind.showsQuantities ? general : null;
    this.kind = kind;
    this.tolerance = kind.tolerance;
    this.isWordList = kind.isWordList;
    this.origins = origins;
  }

  canonical(value: string, side: Side): string | null {
    return cached(
      this.known[side],
      value,
      () => this.kind.canonical(value, this.origins[side === 'control' ? 0 : 1]) ?? null,
    );
  }

  agree(expected: string, actual: string): boolean | undefined {
    const [left, right] = [this.canonical(expected, 'control'), this.canonical(actual, 'test')];
    if (left === null || right === null) return left === right ? undefined : false;
    if (left !== right && this.tolerance !== undefined) return numbersAreClose(left, right, this.tolerance);
    if (left !== right) return this.general !== null && withinTolerance(left, right, this.general);
    return expected === actual || this.differences(expected, actual).length === 0;
  }

  differences(expected: string, actual: string): readonly string[] {
    const areOfKind = this.canonical(expected, 'control') !== null && this.canonical(actual, 'test') !== null;
    return (areOfKind && this.kind.differences?.(expected, actual)) || [];
  }
}

/** An element stands for its own texts. A text that joined another has no kind of its own any more. */
function selectedKind(value: TreeNode, selected: Kinds): ReturnType<Kinds['get']> {
  if (marksOf(value).anyContent) return undefined;
  if (!isText(value)) return selected.get(value);
  return (wasJoined(value) ? undefined : selected.get(value)) ?? selected.get(value.parent!);
}

/**
 * Visits the values in every element that is named like one with a selected value. A comment or an
 * instruction is a value too, though it has a kind only if a path selects it.
 */
function forEachReadable(document: TreeNode, selected: Kinds, visit: (value: TreeNode) => void): void {
  const parents = new Set<string>();
  for (const node of selected.keys()) parents.add((node.kind === ELEMENT ? node : (node.parent ?? node)).name.local);
  const isNamesake = ({ local }: Name): boolean => parents.has(local);
  const affects = (element: LazyElement): boolean => isNamesake(element.name) || element.holdsName(ELEMENT, isNamesake);
  forEachAffectedParent(document, affects, ({ name, attributes, children }) => {
    if (isNamesake(name)) attributes.forEach(visit);
    // A text that was unwrapped still has its wrapper for a parent.
    for (const child of children)
      if (child.kind !== ELEMENT && child.kind !== DOCTYPE && isNamesake(child.parent!.name)) visit(child);
  });
}

/**
 * Pairing looks values up by their canonical text. That works only if all values of one name, in parents of one name,
 * have the same kind. This marks those for which it does not.
 */
function flagIrregular(documents: readonly TreeNode[], selected: Kinds): void {
  const readers = new Map<number, Reader | undefined | 'several'>();
  const slotOf = ({ name, parent }: TreeNode): number => mix(parent!.name.hash, name.local[0] === '#' ? 0 : name.hash);
  for (const document of documents) {
    forEachReadable(document, selected, (value) => {
      const [slot, reader] = [slotOf(value), marksOf(value).reader];
      if (!marksOf(value).anyContent)
        readers.set(slot, readers.has(slot) && readers.get(slot) !== reader ? 'several' : reader);
    });
  }
  if (![...readers.values()].includes('several')) return;
  for (const document of documents) {
    forEachReadable(document, selected, (value) => {
      if (marksOf(value).reader && readers.get(slotOf(value)) === 'several') mark(value, 'isIrregular', true);
    });
  }
}

/** Gives each selected value its reader. Wildcards must still be markers; the result completes them once they are compiled. */
export function applyKinds(
  documents: readonly TreeNode[],
  selected: Kinds,
  origins: readonly Origin[],
  markers: Markers,
  rules: KindRules,
): () => void {
  const readers = new Map<ValueKind, KindReader>();
  const wild: [TreeNode, string, Kind][] = [];
  documents.forEach((document, i) => {
    forEachReadable(document, selected, (value) => {
      const kind = selectedKind(value, selected);
      if (kind === undefined) return;
      const reader = cached(readers, kind, () => new KindReader(kindOf(kind, rules), origins, rules.tolerance));
      mark(value, 'reader', reader);
      if (i === 0 && markers.isMarked(value.value)) wild.push([value, value.value, reader.kind]);
      else mark(value, 'key', reader.canonical(value.value, origins[i].side) ?? undefined);
    });
  });
  flagIrregular(documents, selected);

  return () => {
    const known = new Map<Kind, Map<string, KindPattern | undefined>>();
    for (const [value, marked, kind] of wild) {
      const byValue = cached(known, kind, () => new Map<string, KindPattern | undefined>());
      const found = cached(byValue, marked, () =>
        patternAs(kind, marked, marksOf(value), markers, origins, rules.tolerance),
      );
      if (!found) continue;
      setPattern(value, found.pattern, found.withLabels);
      mark(value, 'reader', found.reader);
    }
  };
}

/** For a print: puts what a function returns in place of each value that it is given for. */
export function applyRewrites(document: TreeNode, selected: Kinds): void {
  if (selected.size === 0) return;
  forEachReadable(document, selected, (value) => {
    const kind = selectedKind(value, selected);
    if (typeof kind === 'function') replaceValue(value, checkedRewrite(kind)(value.value));
  });
}
