import { matchesSegments } from '../../placeholders/segments';
import type { Kind } from './kind';

/** Greek writes one letter in two ways at the end of a word. */
function lowered(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ');
}

export const caseless: Kind = {
  canonical: lowered,
  showsQuantities: true,
  withWildcards(marked, wildcards) {
    // A wildcard gets the value as it was written.
    const parts = wildcards
      .segmentsOf(marked)
      .map((part) =>
        typeof part === 'string' ? { label: part, accepts: (text: string) => lowered(text) === lowered(part) } : part,
      );
    return (actual) => matchesSegments(parts, actual);
  },
};
