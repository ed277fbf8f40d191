import { loadPart } from '../../archive/markup';
import type { Part } from '../../archive/archive';
import { textIn } from '../../archive/text-parts';
import { summaryOf } from '../../archive/whole-parts';
import { visible } from '../../tree/visible-text';
import { canonicalPrint } from '../format';
import type { ArchiveSource } from './compare';
import { archiveSettings, type ArchiveOptions } from './options';
import { checkedPlan, openWith } from './plan';
import { inPart } from './run';

/** The lines of a text, followed by what they do not show unless that is as usual. Any other part takes one line. */
function printWhole(part: Part): string {
  const text = textIn(part);
  if (!text?.lines.length) return summaryOf(part);
  const unusual = text.form.filter((words) => !/^(LF|no) line ends$|^a line end|^UTF-8$/.test(words));
  const lines = text.lines.map((line) => line.split('\t').map(visible).join('\t'));
  return [...lines, ...unusual.map((words) => `\\ ${words}`)].join('\n');
}

/** Prints each part under its name, for a tool that compares lines. */
export function formatArchive(source: ArchiveSource, options?: ArchiveOptions): string {
  const settings = archiveSettings({}, options);
  const archive = openWith(source, 'test', settings);
  const plan = checkedPlan([archive, archive], settings);
  const prints = plan.steps.map((step) => {
    const body =
      step.language === null
        ? printWhole(step.pair[1]!)
        : inPart(step.name, () => canonicalPrint(loadPart(step.pair[1], step.language), plan.settingsFor(step)));
    return `=== ${visible(step.name)}\n${body}`;
  });
  return prints.join('\n\n');
}
