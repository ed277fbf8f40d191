import type { Findings } from '../compare/findings';
import { PairComparer } from '../compare/pair-comparer';
import { search, united, type Search } from '../compare/search/search';
import type { Shortcut } from '../compare/shortcut/shortcut';
import { compareTargets, gathered } from '../compare/targets';
import { messageOf, XmlLimitError, XmlUsageError } from '../errors';
import type { Loaded } from '../input/load';
import { prepare, type Prepared } from '../normalize/prepare';
import { compareRules, prepareRules, presetOf } from '../options/rules';
import type { Settings } from '../options/settings';
import { isElement, type TreeNode } from '../tree/node';
import { embeddedComparer } from './embedded';
import { explainingNoTarget } from './no-target';
import { tryShortcut } from './shortcut';
import { readingsOf } from './svg-reading';

/** One finished comparison, with all that is needed to explain it or to run it again. */
export interface Run extends Findings, Omit<Prepared, 'documents' | 'targets'> {
  readonly inputs: readonly [control: Loaded, test: Loaded];
  readonly settings: Settings;
  /** For a search, how it came out in each place that was searched. */
  readonly searches?: readonly Search[];
}

/** The options drop the roots of both documents. */
export class NothingLeft extends XmlUsageError {}

/** The default limit on depth fits the stack. One that a user has raised may not. */
export function withinStack<Result>({ limits }: Settings, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (limits.depth <= 1000 || !messageOf(error).startsWith('Maximum call stack size')) throw error;
    throw new XmlLimitError('The document is nested too deeply for the call stack. Give Node a larger --stack-size.');
  }
}

function leavesNothing(documents: readonly TreeNode[], settings: Settings): boolean {
  const { within, language, fragment, ignore } = settings;
  if (within) return documents[0].children.length === 0;
  // In XMLUnit a filter may drop both roots.
  const needsRoot = language === 'xml' && !fragment && (presetOf(settings).needsRoot || ignore.length > 0);
  return needsRoot && !documents.some(({ children }) => children.some(isElement));
}

/** Looks for the control in each scope. The findings are those of the scopes that lack it. */
function searchAll(
  readings: readonly Prepared[],
  pairComparer: PairComparer,
  settings: Settings,
): Findings & Pick<Run, 'searches'> {
  const [usual, asSvg] = readings.map(({ documents: [control, test], targets = [test] }) =>
    targets.map((scope) => search(control, scope, pairComparer, settings.count !== undefined)),
  );
  const searches = asSvg ? usual.map((each, i) => united(each, asSvg[i])) : usual;
  const failed = searches.filter(({ finds }) => finds.length === 0);
  return { ...gathered(failed, searches[0], (each) => each.compare()), searches };
}

function compare(inputs: Run['inputs'], settings: Settings, shortcut?: Shortcut): Run {
  const rules = prepareRules(settings);
  if (settings.compareAs.length > 0) Object.assign(rules, { compareEmbedded: embeddedComparer(settings, run) });
  const readings = explainingNoTarget(() => readingsOf(rules, (each) => prepare(inputs, each, shortcut)));
  const { documents, targets, idlePaths, unknownPlaceholders } = readings[0];
  shortcut?.noteUntouched(documents);
  const [control, test] = documents;
  if (leavesNothing(documents, settings)) {
    if (settings.within)
      throw new XmlUsageError('There is nothing to look for: the piece is empty, or all of it is ignored.');
    throw new NothingLeft('Nothing is left to compare once the ignored nodes are dropped, so anything would pass.');
  }
  const pairComparer = new PairComparer(Object.assign(compareRules(settings), { shortcut }));
  const extent = settings.each === null ? 'at' : 'each';
  const findings = settings.within
    ? searchAll(readings, pairComparer, settings)
    : targets
      ? compareTargets(control, targets, extent, settings.isStored && extent === 'each', pairComparer)
      : pairComparer.compare(control, test, 'whole');
  return Object.assign({ idlePaths, unknownPlaceholders, inputs, settings }, findings);
}

/** A run that is known to pass. Its trees are built only if someone asks for them. */
function proven(inputs: Run['inputs'], settings: Settings): Run {
  let known: Run | undefined;
  const whole = (): Run => (known ??= withinStack(settings, () => compare(inputs, settings)));
  return {
    inputs,
    settings,
    differences: [],
    extent: 'document',
    mayBeShuffled: false,
    idlePaths: [],
    unknownPlaceholders: new Map(),
    get top() {
      return whole().top;
    },
    get tops() {
      return whole().tops;
    },
  };
}

/** Takes two inputs through every stage: parse, normalize, pair, compare. */
export function run(inputs: Run['inputs'], settings: Settings): Run {
  return withinStack(settings, () => {
    const shortcut = tryShortcut(inputs, settings);
    return shortcut === 'proven' ? proven(inputs, settings) : compare(inputs, settings, shortcut);
  });
}
