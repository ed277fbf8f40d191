import type { ComparisonFormatter, Difference } from '../compare/comparison';
import type { Wording } from '../report/message';
import { pageOf } from '../report/page/page';
import { reportOf, type Report } from '../report/report';
import { hintsFor } from './hints';
import { withinStack, type Run } from './run';

/**
 * The result of a comparison.
 *
 * @example
 * const diff = compareXml(control, test);
 * if (diff.hasDifferences()) console.log(diff.report().message);
 */
export interface Diff {
  readonly differences: readonly Difference[];
  hasDifferences(): boolean;
  /** The message and the two texts that the assertions show. */
  report(): Report;
  /** A self-contained HTML page with the differences and both documents side by side. */
  sideBySide(): string;
  /** The description of the first difference, or `[identical]`. */
  toString(formatter?: ComparisonFormatter): string;
  /** The descriptions of all differences, one a line. */
  fullDescription(formatter?: ComparisonFormatter): string;
}

export class RunDiff implements Diff {
  readonly differences: readonly Difference[];
  readonly #run: Run;
  #hints: readonly string[] | undefined;

  constructor(run: Run) {
    this.differences = run.differences;
    this.#run = run;
  }

  hasDifferences(): boolean {
    return this.differences.length > 0;
  }

  report(): Report {
    return this.#explain(reportOf);
  }

  sideBySide(): string {
    return this.#explain(pageOf);
  }

  toString(formatter?: ComparisonFormatter): string {
    return this.differences.at(0)?.comparison.toString(formatter) ?? '[identical]';
  }

  fullDescription(formatter?: ComparisonFormatter): string {
    return this.hasDifferences()
      ? this.differences.map(({ comparison }) => comparison.toString(formatter)).join('\n')
      : this.toString();
  }

  #explain<Result>(print: (run: Run, wording: Wording, notes: readonly string[]) => Result): Result {
    const { settings } = this.#run;
    const wording = {
      html: settings.language === 'html',
      tolerance: settings.tolerance,
      formatter: settings.formatter,
    };
    return withinStack(settings, () => print(this.#run, wording, (this.#hints ??= hintsFor(this.#run))));
  }
}
