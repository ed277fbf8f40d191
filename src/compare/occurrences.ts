import type { Marks } from '../marks/marks';
import { numbersAreClose, splitAtNumbers } from '../tree/numbers';

type Open = NonNullable<Marks['open']>;

function countWithin(
  wanted: readonly string[],
  parts: readonly string[],
  { start, end }: Open,
  tolerance: number,
): number {
  const last = wanted.length - 1;
  const fitsAt = (offset: number): boolean =>
    wanted.every((part, i) => {
      const actual = parts[offset + i];
      if (i % 2 === 1) return numbersAreClose(part, actual, tolerance);
      if (i === 0 && start) return actual.endsWith(part);
      return i === last && end ? actual.startsWith(part) : actual === part;
    });
  let count = 0;
  for (let offset = 0; offset + last < parts.length; offset += 2) {
    if ((!start && offset > 0) || (!end && offset + last < parts.length - 1) || !fitsAt(offset)) continue;
    count++;
    offset += last - 2;
  }
  return count;
}

/** How often `wanted` stands in `text` without overlapping. At an end that is not open, it must end where `text` does. */
export function occurrences(wanted: string, text: string, open: Open, tolerance: number | null): number {
  const exact =
    open.start && open.end
      ? text.split(wanted).length - 1
      : Number(open.start ? text.endsWith(wanted) : text.startsWith(wanted));
  const parts = tolerance === null ? [] : splitAtNumbers(wanted);
  return parts.length > 1 ? Math.max(exact, countWithin(parts, splitAtNumbers(text), open, tolerance!)) : exact;
}
