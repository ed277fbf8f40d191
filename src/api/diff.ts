import type { ComparisonFormatter, Difference } from '../compare/comparison';
import { asCallOf } from '../platform/stack';
import type { Report } from '../report/report';
import type { Run } from '../run/run';
import { pageOn, reportOn } from './explain';
import { patchOf } from './patches/derive';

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
  /**
   * An RFC 5261 patch that makes the control pass, and leaves what was forgiven as it is. It throws an `XmlUsageError`
   * where there is none, as for HTML.
   *
   * @example
   * writeFileSync('order.xml', applyXmlPatch(control, compareXml(control, response).patch()));
   */
  patch(): string;
  /** The description of the first difference, or `[identical]`. */
  toString(formatter?: ComparisonFormatter): string;
  /** The descriptions of all differences, one a line. */
  fullDescription(formatter?: ComparisonFormatter): string;
}

export class RunDiff implements Diff {
  readonly differences: readonly Difference[];
  readonly #run: Run;

  constructor(run: Run) {
    this.differences = run.differences;
    this.#run = run;
  }

  hasDifferences(): boolean {
    return this.differences.length > 0;
  }

  report(): Report {
    return reportOn(this.#run);
  }

  sideBySide(): string {
    return pageOn(this.#run);
  }

  patch(): string {
    return asCallOf(RunDiff.prototype.patch, () => patchOf(this.#run));
  }

  toString(formatter?: ComparisonFormatter): string {
    return this.differences.at(0)?.comparison.toString(formatter) ?? '[identical]';
  }

  fullDescription(formatter?: ComparisonFormatter): string {
    return this.hasDifferences()
      ? this.differences.map(({ comparison }) => comparison.toString(formatter)).join('\n')
      : this.toString();
  }
}
