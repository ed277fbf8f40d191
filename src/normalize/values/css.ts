import { declarationsOf } from '../html/css/declarations';
import { canonicalStyle, styleMeaning } from '../html/style';
import type { Kind } from './kind';

/** Text that holds anything but declarations, such as a rule with its selector, is not of this kind. */
function isDeclarations(value: string): boolean {
  return declarationsOf(value).every((declaration) => /^[^\s:{}]+:/.test(declaration));
}

export const css: Kind = {
  showsQuantities: true,
  hasParts: true,
  canonical: (value) => (isDeclarations(value) ? styleMeaning(value) : undefined),
  withWildcards(marked, wildcards) {
    if (!isDeclarations(marked)) return undefined;
    const inOrder = (style: string): string[] => declarationsOf(canonicalStyle(style, (declaration) => declaration));
    const wanted = inOrder(marked);
    return (value) => {
      const actual = inOrder(value);
      const agrees = (each: string, i: number): boolean =>
        wildcards.accepts(each, actual[i]) || styleMeaning(each) === styleMeaning(actual[i]);
      return actual.length === wanted.length && wanted.every(agrees);
    };
  },
};
