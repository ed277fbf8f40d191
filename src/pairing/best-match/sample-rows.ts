import { marksOf } from '../../marks/marks';
import { addTo } from '../../tree/maps';
import { attributeValue, type TreeNode } from '../../tree/node';
import { splitAtSpace } from '../../tree/whitespace';
import { Pairing } from '../pairing';
import type { Trials } from '../trials';
import type { Estimator } from './estimator';
import { linkFurtherRows, type RowFacts } from './further-rows';
import { SLIGHT, slotsOf, walkSlots, type Slot } from './slots';
import { attributesHash } from './subtree-hash';

// The rows of a page against samples that `repeats` or `optional` name, or that are variants of each other.

/** The samples of a slot that have the same classes, and the rows that they have been given. */
interface Role {
  readonly slot: Slot;
  readonly samples: readonly TreeNode[];
  readonly least: number;
  readonly most: number;
  readonly rows: TreeNode[];
}

/** Which sample each row of a page stands for. */
export interface Assignment {
  readonly samples: ReadonlyMap<TreeNode, TreeNode>;
  /** The rows that are not quite like their sample. */
  readonly faulty: ReadonlySet<TreeNode>;
  /** The first row of each slot that is needed. */
  readonly firsts: ReadonlySet<TreeNode>;
  readonly missing: readonly TreeNode[];
  readonly fits: boolean;
}

const STRIPE = /(^|[^a-z])(odd|even)(?![a-z])|(Odd|Even)(?![a-z])/;

function classesOf(sample: TreeNode): string {
  return attributeValue(sample, 'class') ?? '';
}

function rolesOf(slot: Slot): Role[] {
  const byClasses = new Map<string, TreeNode[]>();
  for (const sample of slot.samples) addTo(byClasses, classesOf(sample), sample);
  return [...byClasses.values()].map((samples) => {
    const needed = samples.filter((each) => !marksOf(each).mayLack);
    const once = needed.filter((each) => marksOf(each).once).length;
    const most = samples.every((each) => marksOf(each).once) ? samples.length : Infinity;
    return { slot, samples, least: once + (needed.length > once ? 1 : 0), most, rows: [] };
  });
}

function withoutStripes({ samples }: Role): string {
  return splitAtSpace(classesOf(samples[0]))
    .filter((name) => !STRIPE.test(name))
    .join(' ');
}

/** The samples that the rows fall short of. A single row cannot show both of its stripes. */
function unmet(roles: readonly Role[]): TreeNode[] {
  const isOneRow = (role: Role): boolean =>
    roles.filter((each) => withoutStripes(each) === withoutStripes(role)).flatMap(({ rows }) => rows).length === 1;
  return roles.flatMap((role) => {
    const { samples, least, most, rows } = role;
    if (rows.length >= least || (most === Infinity && STRIPE.test(classesOf(samples[0])) && isOneRow(role))) return [];
    return samples.filter((each) => !marksOf(each).mayLack).slice(rows.length - least);
  });
}

/** 0 for a row that is like the sample. A faulty copy costs less than an extra row, and a namesake less than two faults. */
function pricing(trials: Trials, estimator?: Estimator): (sample: TreeNode, row: TreeNode) => number {
  const { rules } = trials;
  return (sample, row) => {
    if (trials.same(sample, row)) return 0;
    if (!estimator || rules.subset || sample.name !== row.name) return Infinity;
    const differences = Math.min(estimator.differences(sample, row), 50);
    const isCopy = differences <= SLIGHT || attributesHash(sample, rules) === attributesHash(row, rules);
    return (isCopy ? 0.9 : 1.5) + differences / 1000;
  };
}

/** Without an estimator, only rows that are like their sample get one. */
export function assignRows(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  anyOrder: boolean,
  trials: Trials,
  estimator?: Estimator,
): Assignment {
  const { subset } = trials.rules;
  const slots = slotsOf(controls);
  const roles = slots.map(rolesOf);
  const allRoles = roles.flat();
  const price = pricing(trials, estimator);
  const cheapest = (row: number, { samples }: Slot): number =>
    samples.reduce((least, sample) => (least === 0 ? 0 : Math.min(least, price(sample, tests[row]))), Infinity);
  const walk = anyOrder ? null : walkSlots(slots, tests.length, subset ? 1e-9 : 1, cheapest);

  const samples = new Map<TreeNode, TreeNode>();
  const faulty = new Set<TreeNode>();
  const firsts = new Map<Slot, TreeNode>();
  tests.forEach((row, i) => {
    const open = (walk ? (roles[walk.places[i]] ?? []) : allRoles).filter(({ rows, most }) => rows.length < most);
    // Among equals, a sample that still lacks a row comes first, and then the one that asks for the most.
    const [choice] = open
      .flatMap((role) => role.samples.map((sample) => ({ role, sample, cost: price(sample, row) })))
      .filter(({ cost }) => cost < (walk ? Infinity : 1))
      .map((each) => ({ ...each, isMet: Number(each.role.rows.length >= each.role.least) }))
      .sort((a, b) => a.cost - b.cost || a.isMet - b.isMet || b.sample.attributes.length - a.sample.attributes.length);
    if (!choice) return;
    const { role, sample, cost } = choice;
    role.rows.push(row);
    samples.set(row, sample);
    if (cost > 0) faulty.add(row);
    if (!firsts.has(role.slot) && !role.slot.optional && !walk?.skipped.has(role.slot)) firsts.set(role.slot, row);
  });

  const missing = slots.flatMap((slot, i) =>
    walk?.skipped.has(slot) ? [slot.samples.find((each) => !marksOf(each).mayLack)!] : unmet(roles[i]),
  );
  const fits = missing.length === 0 && faulty.size === 0 && (subset || samples.size === tests.length);
  return { samples, faulty, firsts: new Set(firsts.values()), missing, fits };
}

/** Pairs each row with the sample that it is assigned to. `pair` pairs plain lists: it gets the first rows and all that is left over, and finds what moved. */
export function pairAssigned(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  anyOrder: boolean,
  estimator: Estimator,
  pair: (controls: readonly TreeNode[], tests: readonly TreeNode[]) => Pairing,
): Pairing {
  const { trials } = estimator;
  const exact = assignRows(controls, tests, anyOrder, trials);
  const { samples, faulty, firsts, missing } = exact.fits
    ? exact
    : assignRows(controls, tests, anyOrder, trials, estimator);

  const pairing = new Pairing(controls, tests);
  const shown = new Set(missing);
  const factsOf = (row: TreeNode): RowFacts => {
    const sample = samples.get(row);
    const repeats = sample && (!firsts.has(row) || shown.has(sample)) ? sample : undefined;
    return { isFaulty: !sample || faulty.has(row), mayBeExcused: !trials.rules.subset, repeats };
  };
  const rest = linkFurtherRows(pairing, trials, factsOf, (row) => samples.has(row) && shown.add(samples.get(row)!));
  for (const control of controls) if (!shown.has(control)) pairing.excused.add(control);
  const part = pair(
    controls.filter((control) => shown.has(control)),
    rest,
  );
  pairing.include(part);

  // Without the rows between them, what is left over may seem to be in order. Then it is all compared as it stands.
  const seemsRight =
    part.moved.size + part.missing().length === 0 &&
    (trials.rules.subset || part.extra().length === 0) &&
    pairing.alike.size === pairing.links.size;
  return seemsRight && !exact.fits ? pair(controls, tests) : pairing;
}
