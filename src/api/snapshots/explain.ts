import type { Difference } from '../../compare/comparison';
import { unheard } from '../../compare/recorder';
import { nodesOf } from '../../report/sides';
import { run, type Run } from '../../run/run';
import { isBlankText } from '../../tree/words';
import type { Explanation } from '../assertions/verdict';
import { reportOn } from '../explain';

const LOST_SPACE =
  'Note: a space between two elements counts in running text. Version 0.1 lost such spaces from what it stored. ' +
  'If the space was always there, run with -u once.';

function isExtraSpace(difference: Difference): boolean {
  const [control, test] = nodesOf(difference);
  return control === null && test !== null && isBlankText(test);
}

/** Whether a print would match but for spaces in running text that it does not have. */
function lacksOnlyGaps({ inputs, settings, differences }: Run): boolean {
  return (
    settings.isStored &&
    (settings.language === 'html' || differences.every(isExtraSpace)) &&
    run(inputs, unheard({ ...settings, ignoresGaps: true })).differences.length === 0
  );
}

/** The report on a comparison with stored text that failed. */
export function explainMismatch(result: Run): Explanation {
  const report = reportOn(result);
  return lacksOnlyGaps(result) ? { ...report, message: `${report.message}\n\n${LOST_SPACE}` } : report;
}
