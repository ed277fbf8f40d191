import { NC_NAME } from '../../tree/names';
import { attributeValue, isElement, type TreeNode } from '../../tree/node';
import { textOf } from '../../tree/walk';
import { resolveTarget } from '../links';
import { RELATIONSHIP_TYPES } from './vocabulary';

/** An entry of a `.rels` part. */
export interface Relationship {
  readonly id: string;
  /** The last word of a standard type; any other type whole. */
  readonly type: string;
  /** The name of a part, which need not exist, or an address outside the package. */
  readonly target: string;
  readonly isExternal: boolean;
  /** It is as the standard has it, and says nothing but the above. */
  readonly isRegular: boolean;
}

/** The source of the relationships of the package itself. */
export const ROOT = '';

const RELATIONSHIP = '{http://schemas.openxmlformats.org/package/2006/relationships}Relationship';
const ATTRIBUTES = ['Id', 'Type', 'Target', 'TargetMode'];
const ID = new RegExp(`^${NC_NAME}$`, 'u');

/** The name of the part that holds the relationships of `source`. */
export function relationshipsName(source: string): string {
  const start = source.lastIndexOf('/') + 1;
  return `${source.slice(0, start)}_rels/${source.slice(start)}.rels`;
}

/** The part whose relationships the named part holds; `undefined` if it is no `.rels` part. */
export function sourceName(name: string): string | undefined {
  return /^(.*\/)?_rels\/([^/]*)\.rels$/.exec(name)?.slice(1).join('');
}

/** The ending of a name, which gives a part its content type unless it has one of its own. */
export function endingOf(name: string): string {
  return /\.[^./]*$/.exec(name)?.[0].toLowerCase() ?? '';
}

export function isRelationship(node: TreeNode): boolean {
  return isElement(node) && node.name.expanded === RELATIONSHIP;
}

/** Whether the root of a `.rels` part is a list of relationships and nothing else. */
export function isBareList(root: TreeNode): boolean {
  const isBare = root.attributes.length === 0 && textOf(root).trim() === '';
  return isBare && root.name.expanded === `${RELATIONSHIP}s` && root.children.filter(isElement).every(isRelationship);
}

export function isId(value: string): boolean {
  return ID.test(value);
}

function isRegular(element: TreeNode): boolean {
  return (
    isId(attributeValue(element, 'Id') ?? '') &&
    ['Internal', 'External', undefined].includes(attributeValue(element, 'TargetMode')) &&
    element.attributes.every(({ name }) => ATTRIBUTES.includes(name.qname)) &&
    !element.children.some(isElement) &&
    textOf(element).trim() === ''
  );
}

/** `spell` gives the name under which the zip holds a part. */
export function relationshipOf(element: TreeNode, source: string, spell: (name: string) => string): Relationship {
  const [id, type, target, mode] = ATTRIBUTES.map((name) => attributeValue(element, name) ?? '');
  const isExternal = mode === 'External';
  return {
    id,
    type: type.startsWith(`${RELATIONSHIP_TYPES}/`) ? type.slice(RELATIONSHIP_TYPES.length + 1) : `<${type}>`,
    target: isExternal ? target : spell(resolveTarget(target, source)),
    isExternal,
    isRegular: isRegular(element),
  };
}
