// The sheets of a workbook or the slides of a presentation, both called pages here, and the parts that belong to each.
import { attributeValue, isElement, type TreeNode } from '../../tree/node';
import { orElse, type Part } from '../archive';
import { rootOf } from '../markup';
import { ROOT, type Relationship } from './relationships';
import { isInSheet, isInSlides, isReference } from './vocabulary';

export interface Page {
  /** The name of its part, which need not exist. */
  readonly part: string;
  /** Its place in the list, from 1. */
  readonly number: number;
  /** The name on a sheet's tab. A slide has none. */
  readonly sheet: string | undefined;
  /** What the sections of a presentation call a slide. */
  readonly id: string | undefined;
}

export interface Outline {
  /** The name of the part that lists the pages. */
  readonly part: string;
  readonly pages: readonly Page[];
  /** By the name of a part: the page that it is, or the only page that leads to it, as to a chart or to notes. */
  readonly owners: ReadonlyMap<string, Page>;
  /** The dates of the workbook count from 1904. */
  readonly startsIn1904: boolean;
}

type Relationships = ReadonlyMap<string, readonly Relationship[]>;

/** These serve many pages, even if only one uses them so far. */
const SHARED = /(Layout|Master|theme|pivotCacheDefinition)>?$/;

/** An entry in the list of sheets or slides. */
export function isPageEntry({ name, parent }: TreeNode): boolean {
  return isInSheet(name, 'sheet') || (isInSlides(name, 'sldId') && isInSlides(parent!.name, 'sldIdLst'));
}

function ownersOf(pages: readonly Page[], relationships: Relationships): Map<string, Page> {
  const owners = new Map(pages.map((page) => [page.part, page]));
  const shared = new Set<string>();
  for (const [source, page] of owners) {
    for (const { type, target, isExternal } of relationships.get(source) ?? []) {
      const owner = owners.get(target);
      if (isExternal || SHARED.test(type) || owner?.part === target) continue;
      if (!owner) owners.set(target, page);
      else if (owner !== page) shared.add(target);
    }
  }
  for (const name of shared) owners.delete(name);
  return owners;
}

/** Empty for a text document, and if the list of pages cannot be read. */
export function outlineOf(parts: ReadonlyMap<string, Part>, relationships: Relationships): Outline {
  const main = relationships.get(ROOT)?.find(({ type }) => /officeDocument>?$/.test(type))?.target ?? '';
  const [part, own = []] = [parts.get(main), relationships.get(main)];
  const hasPages = part && own.some(({ type }) => /(worksheet|chartsheet|slide)>?$/.test(type));
  const sections = hasPages ? orElse([], () => rootOf(part).children.filter(isElement)) : [];
  const targets = new Map(own.map(({ id, target }) => [id, target]));
  const pages = sections
    .flatMap(({ children }) => children.filter(isPageEntry))
    .map((entry, i) => ({
      part: targets.get(entry.attributes.find(isReference)?.value ?? '') ?? '',
      number: i + 1,
      sheet: isInSheet(entry.name, 'sheet') ? (attributeValue(entry, 'name') ?? '') : undefined,
      id: attributeValue(entry, 'id'),
    }));
  const startsIn1904 = sections.some((section) => /^(1|true)$/.test(attributeValue(section, 'date1904') ?? ''));
  return { part: main, pages, owners: ownersOf(pages, relationships), startsIn1904 };
}
