// A sheet or slide that only one side has is reported as its missing or extra part. This takes all else that follows
// from it out of the comparison: its entry in each list, the counts, and the numbers of the pages after it.
import { forEachBuiltParent } from '../../input/xml/lazy';
import type { Both } from '../../report/sides';
import { attributeValue, isElement, type TreeNode } from '../../tree/node';
import { textOf } from '../../tree/walk';
import { dropAttributes, dropChildren, dropEntries, setValue } from '../edits';
import { isPageEntry, type Page } from './outline';
import type { Resolver } from './resolver';
import { isInSheet, isInSlides, isOffice, isSlideNumber } from './vocabulary';

/** What the properties of a file count and list about its pages. */
const STATISTICS = /^(HeadingPairs|TitlesOfParts|Slides|Notes|HiddenSlides|Words|Paragraphs|MMClips)$/;
/** Attributes that say which sheet is open, or that number sheets and tables through the whole workbook. */
const RUNNING: Readonly<Record<string, readonly string[] | undefined>> = {
  sheet: ['sheetId'],
  table: ['id'],
  workbookView: ['activeTab', 'firstSheet'],
  sheetView: ['tabSelected'],
};

/** The same for the shapes of a deck. LibreOffice numbers them through all slides, and pptxgenjs its tables. */
const RUNNING_IN_DECKS: typeof RUNNING = {
  cNvPr: ['id'],
  ph: ['idx'],
  stCxn: ['id'],
  endCxn: ['id'],
  spTgt: ['spid'],
  bldP: ['spid'],
};

/** On each side, the pages that are reported as missing or extra. */
export function lonePagesOf(resolver: Resolver): Both<ReadonlySet<Page>> {
  const [control, test] = resolver.packages.map(({ outline, parts }, side) => {
    const isLone = ({ part }: Page): boolean =>
      parts.has(part) && !resolver.partners[side].has(part) && resolver.standing(side, part) === 'compared';
    return new Set(outline.pages.filter(isLone));
  });
  // If the other side lists a page whose part it lacks, it is damaged, and has no page less.
  const isWhole = resolver.packages.every(({ outline, parts }) => outline.pages.every(({ part }) => parts.has(part)));
  return isWhole ? [control, test] : [new Set(), new Set()];
}

/** One part of a file in which some page is lone. */
export interface PageEditing {
  readonly resolver: Resolver;
  readonly lone: ReadonlySet<Page>;
  readonly side: number;
  readonly name: string;
}

/** The page by whose numbers both sides go. */
function inTest(page: Page, { resolver, side }: PageEditing): Page {
  return (side === 0 && resolver.packages[1].outline.owners.get(resolver.partners[0].get(page.part) ?? '')) || page;
}

function editLists(root: TreeNode, editing: PageEditing): void {
  const { resolver, lone, side } = editing;
  const { pages } = resolver.packages[side].outline;
  const byId = new Map(pages.map((page) => [page.id, page]));
  let index = 0;
  /** Gives an entry the test's number for its page, and tells whether that page is lone. */
  const renumber = (entry: TreeNode): boolean => {
    const scope = entry.attributes.find(({ name }) => name.qname === 'localSheetId');
    const id = entry.name.local === 'sldId' ? entry.attributes.find(({ name }) => name.qname === 'id') : undefined;
    const page = isPageEntry(entry) ? pages[index++] : id ? byId.get(id.value) : scope && pages[Number(scope.value)];
    if (!page) return false;
    if (id) id.value = inTest(page, editing).id ?? id.value;
    if (scope) scope.value = String(inTest(page, editing).number - 1);
    return lone.has(page);
  };
  const visit = (list: TreeNode): void => {
    list.children.filter(isElement).forEach(visit);
    if (list !== root) dropEntries(list, (entry) => isElement(entry) && renumber(entry));
  };
  visit(root);
}

export function editPages(root: TreeNode, editing: PageEditing): void {
  const { outline } = editing.resolver.packages[editing.side];
  if (isInSheet(root.name, 'calcChain')) return dropChildren(root, () => true);
  if (root.name.local === 'Properties')
    return dropChildren(root, ({ name }) => isOffice(name) && STATISTICS.test(name.local));
  if (editing.name === outline.part) editLists(root, editing);

  const page = outline.owners.get(editing.name);
  const [own, shared] = page ? [page, inTest(page, editing)].map(({ number }) => String(number)) : [];
  const isDeck = outline.pages.every(({ sheet }) => sheet === undefined);
  forEachBuiltParent(root, (element) => {
    const running = isOffice(element.name) && (isDeck ? RUNNING_IN_DECKS : RUNNING)[element.name.local];
    if (Array.isArray(running)) dropAttributes(element, ({ name }) => running.includes(name.qname));
    if (isSlideNumber(element) && textOf(element) === own) setValue(element, shared);
    // pptxgenjs names each slide after its number.
    if (isInSlides(element.name, 'cSld') && page && attributeValue(element, 'name') === `Slide ${own}`)
      element.attributes.find(({ name }) => name.qname === 'name')!.value = `Slide ${shared}`;
  });
}
