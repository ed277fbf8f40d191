import type { Call } from '../options/call';
import type { Run } from '../run/run';
import { infoOf } from '../tree/node';
import { documentsOf } from './paths';
import { mayBeSimilar } from './remedies/form';
import { merged, type Options } from './remedy';
import { searchOptions, type Retry } from './search';
import { spelled } from './spelling';
import { targetPath } from './target';

const [FEWEST_RETRIES, MOST_RETRIES] = [2, 8];
/**
 * Large documents get fewer retries, so that together they read at most this many characters. `FEWEST_RETRIES` are
 * always allowed.
 */
const RETRY_BUDGET = 8_000_000;

/** A path that selects nothing. It makes the builder pair children by content, as any `ignoreOrder` does. */
const BY_CONTENT: Options = { ignoreOrder: ['/..'] };

function retriesFor(runs: readonly Run[]): number {
  const size = runs.flatMap(documentsOf).reduce((sum, each) => sum + (infoOf(each).source?.text.length ?? 0), 0);
  return Math.max(FEWEST_RETRIES, Math.min(MOST_RETRIES, Math.floor(RETRY_BUDGET / size)));
}

/**
 * Whether children were paired by position, as the plain builder does. One moved child then makes all later ones
 * differ, so the remedies cannot see the cause.
 */
function isPairedByPosition({ settings, differences }: Run): boolean {
  const { preset, matcher, unordered, unorderedParents, subset } = settings;
  return (
    preset === 'xmlunit' && !matcher && !unordered && unorderedParents.length === 0 && !subset && differences.length > 1
  );
}

function passesWith(options: Options, call: Call): string[] {
  const words = spelled(options, call);
  const condition = 'ignoreContent' in options ? 'if this changes on every run, ' : '';
  // A full stop would be copied along with a flag.
  return words === undefined ? [] : [`Hint: ${condition}it passes with ${words}${call.form === 'command' ? '' : '.'}`];
}

/** The options that make the failed runs pass, if a bounded number of retries finds them. */
export function optionHint(runs: readonly Run[], retry: Retry, isWhole: boolean): string[] {
  const [first] = runs;
  const { call } = first.settings;
  let retriesLeft = retriesFor(runs);
  const countedRetry: Retry = (options) => (retriesLeft--, retry(options));

  const at = isWhole ? targetPath(first) : undefined;
  const atOption = at === undefined ? {} : { at };
  const byPosition = isPairedByPosition(first);
  const base = byPosition ? merged(atOption, BY_CONTENT) : atOption;
  const start = at !== undefined || byPosition ? countedRetry(base) : runs;
  const found =
    start &&
    searchOptions(
      start,
      (options) => countedRetry(merged(base, options)),
      () => retriesLeft > 0,
    );
  const options = found && merged(atOption, found);
  if (options && (!byPosition || retry(options)?.length === 0)) return passesWith(options, call);

  const atWords = at !== undefined && start && spelled(atOption, call);
  if (atWords)
    return [
      `Note: the expected root element lies inside the received document. ${atWords} compares only that element.`,
    ];
  if (!runs.every(mayBeSimilar) || retry({ check: 'similar' })?.length !== 0) return [];
  return call.fixed && 'check' in call.fixed
    ? ["Hint: it passes with toBeSimilarXml, or Chai's similarXml."]
    : passesWith({ check: 'similar' }, call);
}
