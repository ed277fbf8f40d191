import type { Findings } from '../compare/findings';
import { pathOf } from '../tree/path';
import { counted, visible } from '../tree/visible-text';
import type { ReportContent } from './content';
import { causesOf } from './causes/causes';
import { SIDES } from './sides';

export function countCauses({ sections }: ReportContent): number {
  return sections.reduce((sum, section) => sum + ('findings' in section ? causesOf(section).length : 1), 0);
}

/** What was compared, if it was less than the whole test. */
function extentWords({ extent, top, tops, differences }: Findings, showPath: (path: string) => string): string {
  if (extent === 'document' || differences.length === 0) return '';
  if (tops.length > 1) return ` in ${counted(tops.length, 'element')}`;
  const path = showPath(pathOf(top.test));
  if (extent !== 'search') return ` in ${path}`;
  return ` from the nearest candidate${top.test.parent ? `, ${path}` : ''}`;
}

/** The count of causes, what was compared, and the files. `showPath` makes a path safe to print. */
export function heading(content: ReportContent, showPath: (path: string) => string): string {
  const count = countCauses(content);
  const [first] = content.sections;
  const extent = first && 'findings' in first && first.part === undefined ? extentWords(first.findings, showPath) : '';
  const files = content.files.flatMap((file, side) => (file === null ? [] : `${SIDES[side]} ${visible(file)}`));
  const words = (count === 0 ? 'No differences' : counted(count, 'difference')) + extent;
  return files.length === 0 ? words : `${words} (${files.join(', ')})`;
}
