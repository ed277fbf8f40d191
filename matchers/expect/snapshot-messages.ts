import type { Explanation, Verdict } from '../../src/api/assertions/verdict';
import type { Outcome } from '../../src/api/snapshots/capture';
import { cut, visible } from '../../src/tree/visible-text';

function shown(print: string, room: number): string {
  return cut(print, 0, room).replace(/[^\t\n]+/g, visible);
}

export function mismatch(key: string, report: Explanation): Explanation {
  return {
    ...report,
    message: `Snapshot \`${visible(key)}\` does not match: ${report.message}\n\nIf the change is intended, run with -u to update it.`,
  };
}

export function missing(key: string, print: string): Explanation {
  const advice = 'Run the test locally, and commit the snapshot.';
  return {
    message: `Snapshot \`${visible(key)}\` is missing, and was not written because this run is in CI. ${advice}\n\n${shown(print, 2000)}`,
  };
}

/** Where the host cannot write the snapshot, the message holds the text to paste. */
export function unwritten(outcome: Outcome | undefined, print: string, reason: string): Explanation {
  const literal = shown(print, Infinity).replace(/[`\\]|\$\{/g, '\\$&');
  const advice = `The inline snapshot was not written. ${reason}. Pass this as the last argument:\n\n\`\n${literal}\n\``;
  const report = outcome && !outcome.matches ? outcome.explain() : undefined;
  return { ...report, message: report ? `${report.message}\n\n${advice}` : advice };
}

/** Only a Vitest that does not mark its last try ever shows the failure of an early one. */
export function ofEarlyTry(verdict: Verdict, isMissing: boolean): Verdict {
  const note =
    'Under expect.poll, this version of Vitest cannot write it, even with -u. Wait for the output first, and then call the matcher without poll.';
  return {
    ...verdict,
    explain() {
      const report = isMissing ? { message: 'The snapshot is missing.' } : verdict.explain();
      return { ...report, message: `${report.message}\n\n${note}` };
    },
  };
}
