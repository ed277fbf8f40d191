import type { Difference } from '../../../compare/comparison';
import type { Mismatch } from '../../../compare/recorder';
import { isCell } from '../vocabulary';

function isAboutType({ comparison: { type, controlDetails, testDetails } }: Difference): boolean {
  if (type === 'ATTR_NAME_LOOKUP') return (controlDetails.value ?? testDetails.value) === 't';
  return type === 'ATTR_VALUE' && controlDetails.xpath!.endsWith('/@t');
}

/** The differences in the types of cells whose content differs too. A text that became a number is one change. */
export function typesOfChangedCells({ control, test, differences, inner }: Mismatch): Difference[] {
  if (!isCell(control) || !isCell(test)) return inner.flatMap(typesOfChangedCells);
  const hasOtherContent = inner.length > 0 || differences.some(({ comparison }) => comparison.type === 'CHILD_LOOKUP');
  return hasOtherContent ? differences.filter(isAboutType) : [];
}
