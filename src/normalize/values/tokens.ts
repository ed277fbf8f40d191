import { takeOneEach } from '../../placeholders/segments';
import { splitAtSpace } from '../../tree/whitespace';
import type { Kind } from './kind';

function setOf(value: string): string[] {
  return [...new Set(splitAtSpace(value))].sort();
}

export const tokens: Kind = {
  showsQuantities: true,
  hasParts: true,
  isWordList: true,
  canonical: (value) => setOf(value).join(' '),
  // Each wildcard stands for one word of its own.
  withWildcards(marked, wildcards) {
    const words = splitAtSpace(marked);
    const isWild = (word: string): boolean => wildcards.segmentsOf(word).some((part) => typeof part !== 'string');
    const plain = words.filter((word) => !isWild(word));
    const wild = words.filter(isWild).map((word) => wildcards.segmentsOf(word));
    return (value) => {
      const actual = setOf(value);
      const others = actual.filter((word) => !plain.includes(word));
      return others.length === wild.length && plain.every((word) => actual.includes(word)) && takeOneEach(wild, others);
    };
  },
};
