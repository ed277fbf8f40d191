import type { Both } from '../../report/sides';
import { hashText, mix } from '../../tree/hash';
import { addTo } from '../../tree/maps';
import { byName, orElse } from '../archive';
import { linkByKey } from '../labels';
import { languageOf } from '../markup';
import type { StandingOf } from '../selection';
import { crc32 } from '../zip/crc32';
import { isZip } from '../zip/directory';
import type { Package } from './package';
import { pagePartnersOf } from './page-partners';
import { endingOf, relationshipsName, ROOT, sourceName } from './relationships';
import { keyAt } from './excel/shared-strings';

// Any one-to-one pairing of parts is safe, since every reference is then compared under it. A good one finds
// no difference where there is none, and few where there is one.

/** The parts that `source` leads to, by type and ending. Those that it refers to come first, in the order of its text. */
function targetsOf(own: Package, source: string): Map<string, string[]> {
  const turns = new Map([...own.surveyOf(source).references].map((id, turn) => [id, turn]));
  const turnOf = (id: string): number => turns.get(id) ?? turns.size;
  const relationships = (own.relationships.get(source) ?? [])
    .filter(({ target, isExternal }) => !isExternal && own.parts.has(target) && sourceName(target) === undefined)
    .sort((left, right) => turnOf(left.id) - turnOf(right.id) || byName(left.target, right.target));
  const targets = new Map<string, string[]>();
  for (const { type, target } of relationships) addTo(targets, `${type} ${endingOf(target)}`, target);
  return targets;
}

/** A hash of what a reader sees in a part. It is the same for parts that differ only in what writers vary. */
function lookOf(own: Package, name: string): number {
  const part = own.parts.get(name)!;
  if (orElse(true, () => isZip(part.bytes()))) return 0;
  if (languageOf(part) === null) return crc32(part.bytes());
  const { words, indexes } = own.surveyOf(name);
  return indexes.reduce((hash, index) => mix(hash, hashText(keyAt(own.strings, index) ?? '')), words);
}

/** For each side, the partners of its parts by name. Parts pair by the relationships that lead to them, or else by name. */
export function partnersOf(packages: Both<Package>, standingOf: StandingOf): Both<ReadonlyMap<string, string>> {
  const partners = [new Map<string, string>(), new Map<string, string>()] as const;
  const pending: Both<string>[] = [];
  const outlines = packages.map(({ outline }) => outline);
  const [own, other] = outlines.map(({ pages }) => pages.map(({ sheet }) => sheet));
  // The position of a page says which one it is only if none has come or gone, and no sheet has moved.
  const isRearranged =
    own.length > 0 &&
    other.length > 0 &&
    (own.length !== other.length || own.some((name, i) => name !== other[i] && other.includes(name)));
  const link = (control: string, test: string): void => {
    partners[0].set(control, test);
    partners[1].set(test, control);
    pending.push([control, test]);
  };

  const linkTargets = (targets: Both<readonly string[]>): void => {
    const freeOn = (side: number): string[] => [...new Set(targets[side])].filter((name) => !partners[side].has(name));
    const free = (): Both<string[]> => [freeOn(0), freeOn(1)];
    const [controls, tests] = free();
    if (controls.length > 1 || tests.length > 1) {
      const looks = [controls, tests].map(
        (names, side) =>
          new Map(names.map((name) => [name, standingOf(name) === 'ignored' ? 0 : lookOf(packages[side], name)])),
      );
      const isEven = controls.length === tests.length;
      if (isEven) controls.forEach((name, i) => looks[0].get(name) === looks[1].get(tests[i]) && link(name, tests[i]));
      linkByKey(free(), (name, side) => looks[side].get(name), link);
      if (!isEven) linkByKey(free(), (name) => name, link);
    }
    linkByKey(free(), () => null, link);
  };

  const linkPages = (): void => {
    const look = (side: number, name: string): number =>
      standingOf(name) === 'ignored' ? 0 : lookOf(packages[side], name);
    for (const [control, test] of pagePartnersOf(packages, look))
      if (!partners[0].has(control) && !partners[1].has(test)) link(control, test);
  };

  const follow = (control: string, test: string): void => {
    link(control, test);
    for (const sources of pending) {
      const [controls, tests] = packages.map((own, side) => targetsOf(own, sources[side]));
      for (const [kind, targets] of controls) {
        const arePages = isRearranged && outlines[0].owners.get(targets[0])?.part === targets[0];
        if (!arePages) linkTargets([targets, tests.get(kind) ?? []]);
        else if (sources[0] === outlines[0].part) linkPages();
      }
      const [left, right] = sources.map(relationshipsName);
      if (packages[0].parts.has(left) && packages[1].parts.has(right)) link(left, right);
    }
    pending.length = 0;
  };

  follow(ROOT, ROOT);
  const names = [...packages[0].parts.keys()].sort(byName);
  const isFree = (name: string): boolean => !partners[0].has(name) && !partners[1].has(name);
  for (const name of names)
    if (sourceName(name) === undefined && packages[1].parts.has(name) && isFree(name)) follow(name, name);
  // What is left of the `.rels` parts pairs only if its source is no other part's partner.
  for (const name of names) {
    const source = sourceName(name);
    if (source !== undefined && packages[1].parts.has(name) && isFree(name) && isFree(source)) link(name, name);
  }
  return partners;
}
