// Pairs the sheets or slides of two files in which some have come, gone or moved. Neither the position of a page nor the
// name of its part then says which one it is.
import type { Both } from '../../report/sides';
import { hashText } from '../../tree/hash';
import { textOf } from '../../tree/walk';
import { orElse } from '../archive';
import { linkByKey } from '../labels';
import { scan } from '../markup';
import { keyAt } from './excel/shared-strings';
import { blocksBetween, partnerOf } from './insertions';
import type { Page } from './outline';
import type { Package } from './package';
import { holdsText, isSlideNumber, isStringIndex } from './vocabulary';

/** The texts of a slide, or the values of a sheet. */
export function textsIn({ parts, strings }: Package, page: string): string[] {
  const texts: string[] = [];
  orElse(null, () =>
    scan(parts.get(page)!, (element) => {
      if (!holdsText(element) || isSlideNumber(element)) return;
      const text = textOf(element);
      const rich = isStringIndex(element) && strings.rich.get(Number(text));
      texts.push(rich ? textOf(rich) : (isStringIndex(element) && keyAt(strings, text)) || text);
    }),
  );
  return texts;
}

/**
 * The names of the parts that belong together. Sheets pair by their names, and the rest by what they hold.
 * `lookOf` gives a hash of what a reader sees in a part, such as a chart or an image.
 */
export function pagePartnersOf(
  packages: Both<Package>,
  lookOf: (side: number, name: string) => number,
): Both<string>[] {
  const pairs: Both<Page>[] = [];
  const free = (): Both<Page[]> => {
    const taken = new Set(pairs.flat());
    const [controls, tests] = packages.map(({ outline, parts }) =>
      outline.pages.filter((page) => parts.has(page.part) && !taken.has(page)),
    );
    return [controls, tests];
  };
  const contentOf = (side: number, { part }: Page): number[] => {
    const own = packages[side];
    const targets = (own.relationships.get(part) ?? []).map(({ target }) => target);
    const owned = targets.filter((name) => own.parts.has(name) && own.outline.owners.get(name)?.part === part);
    return [...textsIn(own, part).map((text) => hashText(text)), ...owned.map((name) => lookOf(side, name))];
  };

  linkByKey(
    free(),
    (page) => page.sheet ?? page,
    (...pair) => pairs.push(pair),
  );
  const [controls, tests] = free();
  if (controls.length > 0 && tests.length > 0) {
    const contents = new Map(
      [controls, tests].flatMap((own, side) => own.map((page) => [page, contentOf(side, page)])),
    );
    const numbered = (pages: Page[]): (number[] | undefined)[] => [
      undefined,
      ...pages.map((page) => contents.get(page)),
    ];
    const blocks = blocksBetween([numbered(controls), numbered(tests)]);
    controls.forEach((page, i) => {
      const number = partnerOf(blocks, 0, i + 1);
      if (number !== undefined) pairs.push([page, tests[number - 1]]);
    });
    // What is left on both sides and reads the same has moved.
    linkByKey(
      free(),
      (page) => contents.get(page)!.join(),
      (...pair) => pairs.push(pair),
    );
  }
  return pairs.map(([control, test]) => [control.part, test.part]);
}
