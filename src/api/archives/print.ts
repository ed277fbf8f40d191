import { loadPart } from '../../archive/markup';
import { openArchive } from '../../archive/open';
import { summaryOf } from '../../archive/whole-parts';
import { visible } from '../../tree/visible-text';
import { canonicalPrint } from '../format';
import type { ArchiveSource } from './compare';
import { archiveSettings, type ArchiveOptions } from './options';
import { checkedPlan } from './plan';
import { inPart } from './run';

/** The canonical print of each part under its name, for a tool that compares lines. Other parts show as one line. */
export function formatArchive(source: ArchiveSource, options?: ArchiveOptions): string {
  const settings = archiveSettings({}, options);
  const archive = openArchive(source, 'test', settings.xml.limits);
  const plan = checkedPlan([archive, archive], settings);
  const prints = plan.steps.map((step) => {
    const body =
      step.language === null
        ? summaryOf(step.pair[1]!)
        : inPart(step.name, () => canonicalPrint(loadPart(step.pair[1], step.language), plan.settingsFor(step)));
    return `=== ${visible(step.name)}\n${body}`;
  });
  return prints.join('\n\n');
}
