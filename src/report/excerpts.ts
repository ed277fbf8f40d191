import { splitAtNumbers, withinTolerance } from '../tree/numbers';
import { cut } from '../tree/visible-text';

/** The lengths of what two texts share at their start, and then at their end. */
export function sharedEnds(expected: string, actual: string): [start: number, end: number] {
  const shorter = Math.min(expected.length, actual.length);
  let start = 0;
  while (start < shorter && expected[start] === actual[start]) start++;
  if ((expected.charCodeAt(start - 1) & 0xfc00) === 0xd800) start--;
  let end = 0;
  while (start + end < shorter && expected[expected.length - 1 - end] === actual[actual.length - 1 - end]) end++;
  if ((expected.charCodeAt(expected.length - end) & 0xfc00) === 0xdc00) end--;
  return [start, end];
}

/** Splits both values into numbers and the text between them, and marks the numbers that `tolerance` forgives. */
function numberParts(
  expected: string,
  actual: string,
  tolerance: number | null,
): { expected: string; actual: string; agree: boolean }[] {
  const [left, right] = tolerance === null ? [[], []] : [splitAtNumbers(expected), splitAtNumbers(actual)];
  if (left.length === 0 || left.length !== right.length) return [{ expected, actual, agree: false }];
  return left.map((part, i) => ({
    expected: part,
    actual: right[i],
    agree: withinTolerance(part, right[i], tolerance!),
  }));
}

/** `actual`, with each number that is close enough written as `expected` has it. */
export function withForgivenNumbers(expected: string, actual: string, tolerance: number | null): string {
  return numberParts(expected, actual, tolerance)
    .map((part) => (part.agree ? part.expected : part.actual))
    .join('');
}

/** Cuts two long values around their first difference, to about `room` characters each. */
export function excerptsOf(
  expected: string,
  actual: string,
  room: number,
  tolerance: number | null = null,
): [string, string] {
  if (room === Infinity || Math.max(expected.length, actual.length) <= Math.min(room, 200)) return [expected, actual];
  const starts = [0, 0];
  for (const part of numberParts(expected, actual, tolerance)) {
    const shared = part.agree ? null : sharedEnds(part.expected, part.actual)[0];
    starts[0] += shared ?? part.expected.length;
    starts[1] += shared ?? part.actual.length;
    if (!part.agree) break;
  }
  const [, end] = sharedEnds(expected, actual);
  const context = 30;
  const around = (value: string, start: number): string =>
    cut(value, start - context, Math.min(start + room - context, value.length - end + context));
  return [around(expected, starts[0]), around(actual, starts[1])];
}
