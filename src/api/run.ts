import { Comparer, type Findings } from '../compare/comparer';
import { findWithin } from '../compare/containment';
import { XmlLimitError, XmlUsageError, messageOf } from '../errors';
import type { Loaded } from '../input/load';
import { prepare, type Prepared } from '../normalize/prepare';
import { isElement } from '../tree/node';
import { compareRules, prepareRules, type Settings } from './settings';

/** One finished comparison, with all that is needed to explain it or to run it again. */
export interface Run extends Findings, Omit<Prepared, 'documents'> {
  readonly inputs: readonly [control: Loaded, test: Loaded];
  readonly settings: Settings;
}

/** The default limit on depth fits the stack. One that a user has raised may not. */
export function withinStack<Result>({ limits }: Settings, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (limits.depth <= 1000 || !messageOf(error).startsWith('Maximum call stack size')) throw error;
    throw new XmlLimitError('The document is nested too deeply for the call stack. Give Node a larger --stack-size.');
  }
}

/** Takes two inputs through every stage: parse, normalize, pair, compare. */
export function run(inputs: Run['inputs'], settings: Settings): Run {
  return withinStack(settings, () => {
    const { documents, idlePaths, unknownPlaceholders } = prepare(inputs, prepareRules(settings));
    const [control, test] = documents;
    const lostRoot = settings.within
      ? control.children.length === 0
      : !documents.some(({ children }) => children.some(isElement));
    if (
      lostRoot &&
      (settings.within || (settings.ignore.length > 0 && settings.language === 'xml' && !settings.fragment))
    ) {
      throw new XmlUsageError('Nothing is left to compare once the ignored nodes are dropped, so anything would pass.');
    }
    const rules = compareRules(settings);
    const findings = settings.within ? findWithin(control, test, rules) : new Comparer(rules).compare(control, test);
    return Object.assign({ idlePaths, unknownPlaceholders, inputs, settings }, findings);
  });
}
