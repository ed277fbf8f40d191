// Pairs the parts of two archives, and of the archives in them, and says how each pair is to be compared.
import type { Both } from '../report/sides';
import type { Language } from '../tree/node';
import { byName, INSIDE, orElse, sameBytes, type Archive, type Part } from './archive';
import { plainFormat, type Format, type FormatRules, type Pair, type XmlPlan } from './format';
import { checkHtml, languageOf } from './markup';
import { isOfficePackage, officeFormat } from './office/format';
import { openInner } from './open';
import { isPublication, publicationFormat } from './publications/format';
import { standingIn, type Selection } from './selection';
import { asciiLowerCase, sharedName, withSharedNames } from './spellings';
import { spellingChanges, type WholeChange, type WholeStep } from './whole-parts';
import { isZip } from './zip/directory';

export interface ArchiveRules extends Selection, Pick<FormatRules, 'allowances' | 'reading'> {
  /** The names of the steps whose `fallback` has been chosen. */
  readonly fallbacks: ReadonlySet<string>;
}

/** Two parts for the comparer. */
export interface MarkupStep extends XmlPlan {
  /** The control's name for it, or else the test's, after the names of the archives around it. */
  readonly name: string;
  readonly language: Language;
  readonly pair: Both<Part>;
  /** Throws if a part is malformed. */
  readonly check: () => void;
  /** The prefixes that the two declare. */
  readonly prefixes: () => Map<string, string>;
}

export type Step = MarkupStep | WholeStep;

export interface Plan {
  readonly steps: Step[];
  /** What is known to differ before any step is run. */
  readonly changes: WholeChange[];
  /** The names of all parts, also of those that are not compared. */
  readonly names: string[];
  /** What the test calls the parts that the control calls otherwise. */
  readonly renamed: Map<string, string>;
}

function nameOf([control, test]: Pair): string {
  return (control ?? test)!.name;
}

function isArchive(part: Part | null): part is Part {
  return part !== null && !part.isLink && isZip(part.bytes());
}

/** The same for a part that is left out unless it is an archive. If even its start cannot be read, its name decides. */
function mayBeArchive(part: Part | null): part is Part {
  return part !== null && !part.isLink && orElse(/\.zip$/i.test(part.name), () => isZip(part.start()));
}

function stepOf(name: string, pair: Pair, format: Format): Step {
  const [control, test] = pair;
  const languages = pair.map((part) => part && languageOf(part));
  if (!control || !test || control.isLink || test.isLink || !languages.some(Boolean)) {
    pair.forEach((part, i) => languages[i] === 'xml' && format.prefixesOf(part!));
    return { name, language: null, pair, caption: () => format.captionOfWhole?.(pair) };
  }
  const language = (languages[0] ?? languages[1])!;
  const same = sameBytes(control, test);
  const step = { name, language, pair: [control, test] as const };
  if (language === 'html') return { ...step, isSettled: same, check: () => checkHtml(test), prefixes: () => new Map() };
  const prefixes = (): Map<string, string> => new Map([...format.prefixesOf(test), ...format.prefixesOf(control)]);
  return { ...step, ...format.planFor(control, test, same), check: prefixes, prefixes };
}

function addSteps(plan: Plan, written: Both<Archive>, rules: ArchiveRules, prefix: string): void {
  const { allowances, reading, fallbacks } = rules;
  const standingOf = standingIn(rules, prefix);
  for (const name of new Set(written.flatMap(({ parts }) => [...parts.keys()]))) {
    plan.names.push(prefix + name);
    // A name counts as found even if its part turns out to need no comparing.
    rules.parts?.names(prefix + name);
  }
  for (const folder of written.flatMap(({ skippedFolders = [] }) => skippedFolders)) rules.ignoreParts.names(folder);

  const { archives, respelt } = withSharedNames(written);
  const isOffice = allowances && archives.some(isOfficePackage);
  const formatOf = isOffice ? officeFormat : archives.some(isPublication) ? publicationFormat : plainFormat;
  const usesFallback = (name: string): boolean => fallbacks.has(prefix + name);
  const format = formatOf(archives, { allowances, reading, standingOf, usesFallback });
  const misspelt = respelt
    .filter((names) => standingOf(sharedName(names), names[1]) === 'compared')
    .filter(([control, test]) => !isOffice || asciiLowerCase(control) !== asciiLowerCase(test));
  for (const change of [...spellingChanges(misspelt), ...format.changes])
    plan.changes.push({ ...change, part: prefix + change.part });

  for (const pair of format.pairs.toSorted((left, right) => byName(nameOf(left), nameOf(right)))) {
    const [control, test] = pair;
    const name = prefix + nameOf(pair);
    if (control && test && control.name !== test.name) plan.renamed.set(name, prefix + test.name);
    const standing = format.standingOf?.(pair) ?? standingOf(nameOf(pair), test?.name);
    if (standing === 'ignored' || (standing === 'unlisted' && !rules.parts!.reachInside)) continue;

    // An inner archive without a partner is one difference, unless only some of its parts are asked for.
    if (standing === 'unlisted' ? pair.some(mayBeArchive) : pair.every(isArchive)) {
      const [left, right] = archives.map((outer, i): Archive => {
        const part = pair[i];
        const isInner = standing === 'compared' || mayBeArchive(part);
        return isInner ? openInner(part!, outer) : { ...outer, parts: new Map(), skippedFolders: [] };
      });
      addSteps(plan, [left, right], rules, name + INSIDE);
    } else if (standing === 'compared') {
      plan.steps.push(stepOf(name, pair, format));
    }
  }
}

export function planOf(archives: Both<Archive>, rules: ArchiveRules): Plan {
  const plan: Plan = { steps: [], changes: [], names: [], renamed: new Map() };
  addSteps(plan, archives, rules, '');
  return plan;
}
