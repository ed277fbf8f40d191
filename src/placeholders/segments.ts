import type { Accepts } from './keywords';

/** A stretch of a value: literal text, or a test with the label that a report shows for it. */
export type Segment = string | { readonly label: string; readonly accepts: Accepts };

export function labelOf(segments: readonly (string | { readonly label: string })[]): string {
  return segments.map((segment) => (typeof segment === 'string' ? segment : segment.label)).join('');
}

/** Whether `value` can be cut into one stretch for each segment. */
export function matchesSegments(segments: readonly Segment[], value: string): boolean {
  let starts = [0];
  for (const [index, segment] of segments.entries()) {
    if (typeof segment === 'string') {
      starts = starts.filter((start) => value.startsWith(segment, start)).map((start) => start + segment.length);
    } else {
      const next = segments.at(index + 1);
      const ends: number[] = [];
      for (let end = next === undefined ? value.length : starts[0]; end <= value.length; end++) {
        if (typeof next === 'string' && !value.startsWith(next, end)) continue;
        if (typeof next === 'string' && index === segments.length - 2 && end + next.length !== value.length) continue;
        if (starts.some((start) => start <= end && segment.accepts(value.slice(start, end), false))) ends.push(end);
      }
      starts = ends;
    }
    if (starts.length === 0) return false;
  }
  return starts.includes(value.length);
}

function backwards(text: string): string {
  return text.split('').reverse().join('');
}

/** How many of the segments agree with the start of `value`, how they read, and where the rest starts. */
function agreeingStart(segments: readonly Segment[], value: string): { count: number; shown: string; end: number } {
  let [count, shown, end] = [0, '', 0];
  for (const segment of segments) {
    const next = segments.at(count + 1);
    const start = end;
    if (typeof segment === 'string') {
      if (!value.startsWith(segment, start)) break;
      end += segment.length;
    } else {
      // The text that follows may be the very segment that differs, so only its first character marks the end.
      let at = typeof next === 'string' ? value.indexOf(next[0], start) : -1;
      while (at >= 0 && !segment.accepts(value.slice(start, at), false))
        at = value.indexOf((next as string)[0], at + 1);
      if (at < 0) break;
      end = at;
    }
    shown += labelOf([segment]);
    count++;
  }
  return { count, shown, end };
}

/** A value that does not match, with the labels in place of the stretches that do, as far as can be told from either end. */
export function withLabels(segments: readonly Segment[], value: string): string {
  const head = agreeingStart(segments, value);
  const rest = value.slice(head.end);
  const mirrored = segments
    .slice(head.count)
    .reverse()
    .map((segment): Segment =>
      typeof segment === 'string'
        ? backwards(segment)
        : { label: backwards(segment.label), accepts: (text) => segment.accepts(backwards(text), false) },
    );
  const tail = agreeingStart(mirrored, backwards(rest));
  return head.shown + rest.slice(0, rest.length - tail.end) + backwards(tail.shown);
}

/** Whether each pattern accepts a word of its own. */
export function takeOneEach([first, ...rest]: readonly Segment[][], words: readonly string[]): boolean {
  return !first || words.some((each, i) => matchesSegments(first, each) && takeOneEach(rest, words.toSpliced(i, 1)));
}
