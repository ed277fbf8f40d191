// How the values in a part of a workbook are rewritten. The edit of a tree and that of a tape both ask here.
import type { Name } from '../../../tree/names';
import type { TreeNode } from '../../../tree/node';
import { dropAttributes, holdsPlaceholder } from '../../edits';
import type { StringTable } from './shared-strings';
import type { ShiftEdit } from './shift-edit';
import { DEFAULT, styleListOf, styleWords, type StyleTable } from './styles';

export interface CellEdit {
  readonly strings: StringTable;
  readonly styles: StyleTable | undefined;
  /** Some cell of the two parts names no style. Those that name the default then lose the attribute too. */
  readonly omitsDefault: boolean;
  readonly side: number;
  /** Set if rows were inserted or removed anywhere in the workbook. */
  readonly shift: ShiftEdit | undefined;
}

/** The value that an attribute of `owner` is compared by; `null` if it is dropped. */
export function editedAttribute(owner: Name, name: Name, value: string, edit: CellEdit): string | null {
  const list = edit.styles && styleListOf(owner, name);
  if (!list) return edit.shift?.attribute(edit.side, owner, name, value) ?? value;
  if (holdsPlaceholder(value)) return value;
  const words = styleWords(edit.styles, list, value);
  return words === DEFAULT && edit.omitsDefault && owner.local === 'c' ? null : words;
}

export function editCells(element: TreeNode, edit: CellEdit): void {
  let dropped: TreeNode | undefined;
  for (const attribute of element.attributes) {
    const value = editedAttribute(element.name, attribute.name, attribute.value, edit);
    if (value === null) dropped = attribute;
    else attribute.value = value;
  }
  if (dropped) dropAttributes(element, (attribute) => attribute === dropped);
}
