import { HOLE_MARKER } from '../../input/input';
import { cached } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import type { Speller } from './attributes';
import { declarationsOf, segmentsOf } from './css/declarations';
import { declarationMeaning } from './css/meaning';
import { keywordMeaning } from './keywords';
import { canonicalStyle, printedStyle } from './style';

/**
 * Gives values with the same meaning the same text throughout a comparison. That text is the first spelling met, so the
 * control's if it has one. If the control has `red`, the test's `#f00` becomes `red`. A report thus shows only
 * spellings that someone wrote.
 */
export class Spellings implements Speller {
  readonly isMarked: (value: string) => boolean;
  /** `script` or `style`, if the control has one with a placeholder that must see the layout that was written. */
  readonly withPatterns = new Set<string>();
  private readonly byMeaning = new Map<string, string>();
  private readonly declarations = new Map<string, string>();
  private readonly styles = new Map<string, string>();
  /** A placeholder in these properties must see the value that was written. */
  private readonly verbatim = new Set<string>();

  constructor(isMarked: (value: string) => boolean) {
    this.isMarked = isMarked;
  }

  withoutMarkers(value: string, filler: string): string {
    return this.isMarked(value) ? value.replace(HOLE_MARKER, filler) : value;
  }

  /** Takes note of a style's placeholders. It must see them all before any declaration is respelled. */
  reserve(style: string): void {
    if (!this.isMarked(style)) return;
    for (const declaration of declarationsOf(style).filter(this.isMarked))
      this.verbatim.add(segmentsOf(declaration).property);
  }

  readonly declaration = (declaration: string): string =>
    cached(this.declarations, declaration, () =>
      this.verbatim.has(segmentsOf(declaration).property)
        ? declaration
        : cached(this.byMeaning, `style ${declarationMeaning(declaration)}`, () => declaration),
    );

  style(style: string): string {
    return cached(this.styles, style, () => canonicalStyle(style, this.declaration));
  }

  other(attribute: TreeNode): string {
    const { name, value } = attribute;
    const meaning = this.isMarked(value) ? undefined : keywordMeaning(attribute);
    return meaning === undefined ? value : cached(this.byMeaning, `${name.qname} ${meaning}`, () => value);
  }
}

/** Leaves values as they were written. */
export function printSpeller(): Speller {
  const styles = new Map<string, string>();
  return { isMarked: () => false, style: (style) => cached(styles, style, printedStyle), other: ({ value }) => value };
}
