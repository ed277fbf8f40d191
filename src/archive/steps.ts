import type { TreeEdit } from '../normalize/rules';
import type { Both } from '../report/sides';
import type { Language } from '../tree/node';
import { byName, INSIDE, sameBytes, type Archive, type Part } from './archive';
import { plainFormat, type Format, type Pair } from './format';
import { checkHtml, languageOf } from './markup';
import { isOfficePackage, officeFormat } from './office/format';
import { openInner } from './open';
import { isPublication, publicationEdit } from './publications';
import { standingIn, type Selection, type StandingOf } from './selection';
import { isZip } from './zip/directory';

export interface ArchiveRules extends Selection {
  /** What the writers of a format vary between runs is forgiven. */
  readonly allowances: boolean;
  readonly fragment: boolean;
}

/** Two parts for the comparer. */
export interface MarkupStep extends Pick<Format, 'sideEffectsIn'> {
  /** The control's name for it, or else the test's, after the names of the archives around it. */
  readonly name: string;
  readonly language: Language;
  readonly pair: Both<Part>;
  readonly edit: TreeEdit | undefined;
  /** The two are sure to be the same, if they pass `check`. */
  readonly isSettled: boolean;
  /** Throws if a part is malformed. */
  readonly check: () => void;
  /** The prefixes that the two declare. */
  readonly prefixes: () => Map<string, string>;
}

/** Parts that are compared as bytes, or a part that has no partner. */
export interface WholeStep {
  readonly name: string;
  readonly language: null;
  readonly pair: Pair;
}

export type Step = MarkupStep | WholeStep;

export interface Plan {
  readonly steps: Step[];
  /** The names of all parts, also of those that are not compared. */
  readonly names: string[];
  /** What the test calls the parts that the control calls otherwise. */
  readonly renamed: Map<string, string>;
}

function formatOf(archives: Both<Archive>, rules: ArchiveRules, standingOf: StandingOf): Format {
  if (rules.allowances && archives.some(isOfficePackage)) return officeFormat(archives, standingOf);
  const hasDates = rules.allowances && archives.some(isPublication);
  return plainFormat(archives, rules.fragment, hasDates ? publicationEdit : undefined);
}

function nameOf([control, test]: Pair): string {
  return (control ?? test)!.name;
}

function isArchive(part: Part | null): part is Part {
  return part !== null && !part.isLink && isZip(part.bytes());
}

function stepOf(name: string, pair: Pair, format: Format): Step {
  const [control, test] = pair;
  const languages = pair.map((part) => part && languageOf(part));
  if (!control || !test || control.isLink || test.isLink || !languages.some(Boolean)) {
    pair.forEach((part, i) => languages[i] === 'xml' && format.prefixesOf(part!));
    return { name, language: null, pair };
  }
  const language = (languages[0] ?? languages[1])!;
  const same = sameBytes(control, test);
  const both = [control, test] as const;
  if (language === 'html')
    return {
      name,
      language,
      pair: both,
      edit: undefined,
      isSettled: same,
      check: () => checkHtml(test),
      prefixes: () => new Map(),
    };
  const prefixes = (): Map<string, string> => new Map([...format.prefixesOf(test), ...format.prefixesOf(control)]);
  const isSettled = format.isSettled(control, test, same);
  const edit = format.editOf(control, test);
  const { sideEffectsIn } = format;
  return { name, language, pair: both, edit, isSettled, check: prefixes, prefixes, sideEffectsIn };
}

function addSteps(plan: Plan, archives: Both<Archive>, rules: ArchiveRules, prefix: string): void {
  const standingOf = standingIn(rules, prefix);
  for (const name of new Set(archives.flatMap(({ parts }) => [...parts.keys()]))) {
    plan.names.push(prefix + name);
    // A name counts as found even if its part turns out to need no comparing.
    rules.parts?.names(prefix + name);
  }
  const format = formatOf(archives, rules, standingOf);
  for (const pair of format.pairs.toSorted((left, right) => byName(nameOf(left), nameOf(right)))) {
    const [control, test] = pair;
    const name = prefix + nameOf(pair);
    if (control && test && control.name !== test.name) plan.renamed.set(name, prefix + test.name);
    const standing = standingOf(nameOf(pair), test?.name);
    if (standing === 'ignored' || (standing === 'unlisted' && !rules.parts!.reachInside)) continue;

    // An inner archive without a partner is one difference, unless only some of its parts are asked for.
    if (standing === 'unlisted' ? pair.some(isArchive) : pair.every(isArchive)) {
      const [left, right] = archives.map((outer, i): Archive => {
        const part = pair[i];
        return isArchive(part) ? openInner(part, outer) : { ...outer, parts: new Map() };
      });
      addSteps(plan, [left, right], rules, name + INSIDE);
    } else if (standing === 'compared') {
      plan.steps.push(stepOf(name, pair, format));
    }
  }
}

/** Pairs the parts of two archives, and of the archives in them, and says how each pair is to be compared. */
export function planOf(archives: Both<Archive>, rules: ArchiveRules): Plan {
  const plan: Plan = { steps: [], names: [], renamed: new Map() };
  addSteps(plan, archives, rules, '');
  return plan;
}
