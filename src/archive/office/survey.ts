// Reads a part once, in little memory, to learn what it refers to.
import { hashText, mix } from '../../tree/hash';
import { cached } from '../../tree/maps';
import { attributeValue, infoOf, isText, type TreeNode } from '../../tree/node';
import { textOf } from '../../tree/walk';
import type { Part } from '../archive';
import type { Use } from '../labels';
import { scan } from '../markup';
import { styleListOf, type StyleList } from './excel/styles';
import { guidIn, isCell, isMadeUpId, isReference, isSlideNumber, isStringIndex } from './vocabulary';

/** One use of a GUID. Its role is the name of its attribute or element, with that of the parent. */
export interface GuidUse extends Use {
  readonly isMadeUp: boolean;
}

/** What one XML part takes from the rest of its package. Lists are in the order of the text. */
export interface Survey {
  readonly prefixes: ReadonlyMap<string, string>;
  /** The ids of the relationships that it refers to. */
  readonly references: Set<string>;
  /** Ids that stand in other attributes, and so may be references of a kind that is not known. */
  readonly mentions: Set<string>;
  /** The indexes of shared strings, as written. */
  readonly indexes: string[];
  /** The indexes of styles, fonts and the like, by their list. A cell that names no style has the index ''. */
  readonly styles: Map<StyleList, Set<string>>;
  readonly guids: GuidUse[];
  /** A hash of its own texts. */
  readonly words: number;
}

export const NO_SURVEY: Survey = {
  prefixes: new Map(),
  references: new Set(),
  mentions: new Set(),
  indexes: [],
  styles: new Map(),
  guids: [],
  words: 0,
};

function useOf(guid: string, node: TreeNode): GuidUse {
  const role = `${node.parent!.name.local} ${node.name.local}`;
  let hash = 0;
  for (let at = node.parent; at; at = at.parent) {
    for (const each of at.attributes)
      if (each.name.uri === '' && !guidIn(each)) hash = (hash + mix(each.name.hash, hashText(each.value))) | 0;
  }
  return { id: guid, isMadeUp: isMadeUpId(node, guid), role, surroundings: `${role} ${hash}` };
}

/** `ids` are those of all relationships that the part may have. */
export function surveyOf(part: Part, ids: ReadonlySet<string>): Survey {
  const references = new Set<string>();
  const mentions = new Set<string>();
  const indexes: string[] = [];
  const guids: GuidUse[] = [];
  const styles = new Map<StyleList, Set<string>>();
  const noteStyle = (list: StyleList, index: string): unknown => cached(styles, list, () => new Set()).add(index);
  let words = 0;
  const holdsGuid = (node: TreeNode): boolean => {
    const guid = guidIn(node);
    if (guid) guids.push(useOf(guid, node));
    return guid !== undefined;
  };

  const document = scan(part, (element) => {
    for (const attribute of element.attributes) {
      const list = styleListOf(element.name, attribute.name);
      if (list) noteStyle(list, attribute.value);
      else if (isReference(attribute)) references.add(attribute.value);
      else if (!holdsGuid(attribute) && ids.has(attribute.value)) mentions.add(attribute.value);
    }
    if (isCell(element) && attributeValue(element, 's') === undefined) noteStyle('cellXfs', '');
    if (isStringIndex(element)) indexes.push(textOf(element));
    else if (!holdsGuid(element) && !isSlideNumber(element))
      for (const child of element.children)
        if (isText(child) && child.value.trim()) words = mix(words, hashText(child.value));
  });
  return { prefixes: infoOf(document).prefixes, references, mentions, indexes, styles, guids, words };
}
