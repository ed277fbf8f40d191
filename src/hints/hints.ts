import { unheard } from '../compare/recorder';
import { applyOptions } from '../options/apply';
import { run, type Run } from '../run/run';
import { visible } from '../tree/visible-text';
import { optionHint } from './option-hint';
import { placeholderHints, unknownKeywordNotes } from './placeholders';
import type { Options } from './remedy';
import { repairNotes } from './repair-note';
import type { Retry } from './search';
import { xpathKeyNotes } from './xpath-key-notes';

function idlePathNotes({ idlePaths }: Run): string[] {
  return idlePaths.map(
    ({ option, path, selected }) =>
      `Note: the ${option} path ${visible(path)} selected ${selected === 0 ? 'nothing in either document' : 'no parent. It must name the element whose children may move'}.`,
  );
}

/** A search with the wrong `count` fails although it has no differences. */
function hasWrongCount({ searches = [], settings: { count } }: Run): boolean {
  return count !== undefined && searches.some(({ finds }) => finds.length !== count);
}

/**
 * The notes and hints that end a failure's message. `runs` is one run, or one for each part of an archive. An archive
 * passes its own `retry`, since its parts cannot always be compared one by one.
 */
export function hintsFor(runs: readonly Run[], retry?: Retry): string[] {
  const hasFailed = ({ differences }: Run): boolean => differences.length > 0;
  const failed = runs.filter(hasFailed);
  if (failed.length === 0) return [];
  const rerun = (options: Options): Run[] =>
    failed.map(({ inputs, settings }) => run(inputs, unheard(applyOptions(settings, options))));
  const safeRetry: Retry = (options) => {
    try {
      return (retry ?? rerun)(options)?.filter((each) => hasFailed(each) || hasWrongCount(each)) ?? null;
    } catch {
      // A user's callback may throw under the new options. Then there is no hint, but the report is still made.
      return null;
    }
  };

  const notes = failed.flatMap((each) => [
    ...repairNotes(each.inputs[1], each.settings.language),
    ...idlePathNotes(each),
    ...unknownKeywordNotes(each),
    ...xpathKeyNotes(each),
  ]);
  const edits = failed.flatMap(placeholderHints);
  // An option that forgives what a placeholder was meant to check would lead away from the cause.
  return [...new Set([...notes, ...edits]), ...(edits.length > 0 ? [] : optionHint(failed, safeRetry, !retry))];
}
