import { differenceOf } from '../../archive/whole-parts';
import type { ComparisonFormatter, Difference } from '../../compare/comparison';
import { XmlUsageError } from '../../errors';
import type { Report } from '../../report/report';
import { visible } from '../../tree/visible-text';
import type { Diff } from '../diff';
import { archivePage, archiveReport } from './explain';
import type { ArchiveRun } from './run';

/** A difference between two archives. One that is about a whole part has no nodes and no paths. */
export interface ArchiveDifference extends Difference {
  /** The name of the part, as the control has it. For one in an inner archive, it reads `inner.zip!/part.xml`. */
  readonly part: string;
}

/**
 * The result of comparing two archives.
 *
 * @example
 * const parts = compareArchives(control, test).differences.map(({ part }) => part);
 */
export interface ArchiveDiff extends Diff {
  readonly differences: readonly ArchiveDifference[];
}

function describe({ part, comparison }: ArchiveDifference, formatter?: ComparisonFormatter): string {
  return `${visible(part)}: ${comparison.toString(formatter)}`;
}

class PartDifference implements ArchiveDifference {
  readonly part: string;
  readonly result: Difference['result'];
  readonly comparison: Difference['comparison'];

  constructor(part: string, { result, comparison }: Pick<Difference, 'result' | 'comparison'>) {
    this.part = part;
    this.result = result;
    this.comparison = comparison;
  }

  toString(formatter?: ComparisonFormatter): string {
    return `${describe(this, formatter)} (${this.result})`;
  }
}

function differencesIn(failure: ArchiveRun['failures'][number]): Pick<Difference, 'result' | 'comparison'>[] {
  if (!('run' in failure)) return [differenceOf(failure)];
  return failure.run.differences.filter((each) => !failure.sideEffects.has(each));
}

export class RunsDiff implements ArchiveDiff {
  readonly differences: readonly ArchiveDifference[];
  readonly #run: ArchiveRun;

  constructor(run: ArchiveRun) {
    this.differences = run.failures.flatMap((failure) =>
      differencesIn(failure).map((difference) => new PartDifference(failure.part, difference)),
    );
    this.#run = run;
  }

  hasDifferences(): boolean {
    return this.differences.length > 0;
  }

  report(): Report {
    return archiveReport(this.#run);
  }

  sideBySide(): string {
    return archivePage(this.#run);
  }

  patch(): never {
    throw new XmlUsageError('A patch is for one document. Compare one part, with Input.fromArchive(archive, part).');
  }

  toString(formatter?: ComparisonFormatter): string {
    return this.hasDifferences() ? describe(this.differences[0], formatter) : '[identical]';
  }

  fullDescription(formatter?: ComparisonFormatter): string {
    return this.hasDifferences()
      ? this.differences.map((each) => describe(each, formatter)).join('\n')
      : this.toString();
  }
}
