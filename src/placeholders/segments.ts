import type { Accepts } from './keywords';

/** A stretch of a value: literal text, or a test with the label that a report shows for it. */
export type Part = string | { readonly label: string; readonly accepts: Accepts };

export function labelOf(parts: readonly (string | { readonly label: string })[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : part.label)).join('');
}

/** Whether `value` can be cut into one stretch for each part. */
export function matchesParts(parts: readonly Part[], value: string): boolean {
  let starts = [0];
  for (const [index, part] of parts.entries()) {
    if (typeof part === 'string') {
      starts = starts.filter((start) => value.startsWith(part, start)).map((start) => start + part.length);
    } else {
      const next = parts.at(index + 1);
      const ends: number[] = [];
      for (let end = next === undefined ? value.length : starts[0]; end <= value.length; end++) {
        if (typeof next === 'string' && !value.startsWith(next, end)) continue;
        if (typeof next === 'string' && index === parts.length - 2 && end + next.length !== value.length) continue;
        if (starts.some((start) => start <= end && part.accepts(value.slice(start, end), false))) ends.push(end);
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

/** How many of the parts agree with the start of `value`, how they read, and where the rest starts. */
function agreeingStart(parts: readonly Part[], value: string): { count: number; shown: string; end: number } {
  let [count, shown, end] = [0, '', 0];
  for (const part of parts) {
    const next = parts.at(count + 1);
    const start = end;
    if (typeof part === 'string') {
      if (!value.startsWith(part, start)) break;
      end += part.length;
    } else {
      // The text that follows may be the very part that differs, so only its first character marks the end.
      let at = typeof next === 'string' ? value.indexOf(next[0], start) : -1;
      while (at >= 0 && !part.accepts(value.slice(start, at), false)) at = value.indexOf((next as string)[0], at + 1);
      if (at < 0) break;
      end = at;
    }
    shown += labelOf([part]);
    count++;
  }
  return { count, shown, end };
}

/** A value that does not match, with the labels in place of the stretches that do, as far as can be told from either end. */
export function withLabels(parts: readonly Part[], value: string): string {
  const head = agreeingStart(parts, value);
  const rest = value.slice(head.end);
  const mirrored = parts
    .slice(head.count)
    .reverse()
    .map((part): Part =>
      typeof part === 'string'
        ? backwards(part)
        : { label: backwards(part.label), accepts: (text) => part.accepts(backwards(text), false) },
    );
  const tail = agreeingStart(mirrored, backwards(rest));
  return head.shown + rest.slice(0, rest.length - tail.end) + backwards(tail.shown);
}

/** Whether each pattern accepts a word of its own. */
export function takeOneEach([first, ...rest]: readonly Part[][], words: readonly string[]): boolean {
  return !first || words.some((each, i) => matchesParts(first, each) && takeOneEach(rest, words.toSpliced(i, 1)));
}
