// Puts the entries of a workbook's styles into words. Two entries get the same words only if they say the same.
import type { Name } from '../../../tree/names';
import { isElement, isText, type TreeNode } from '../../../tree/node';

const PLAIN_NAMES = new Map(Object.entries({ b: 'bold', i: 'italic', u: 'underline', sz: 'size' }));

export function valueWords(value: string): string {
  return /^[\w.-]+$/.test(value) ? value : `'${value.replaceAll("'", "''")}'`;
}

export function attributeWords({ name, value }: TreeNode): string {
  return name.expanded === 'val' ? valueWords(value) : `${name.expanded}=${valueWords(value)}`;
}

export function nameWords(name: Name, parent: TreeNode): string {
  return name.uri === parent.name.uri ? (PLAIN_NAMES.get(name.local) ?? name.local) : `{${name.uri}}${name.local}`;
}

/** What an element holds, such as `bold, size(11), color(theme=1)` for a font. */
export function contentWords(element: TreeNode): string {
  // A number format that is written out needs no number.
  const attributes = element.attributes.filter(
    ({ name }) => name.qname !== 'numFmtId' || element.name.local !== 'numFmt',
  );
  const children = element.children.flatMap((child) => {
    if (!isElement(child)) return isText(child) && child.value.trim() !== '' ? `text ${valueWords(child.value)}` : [];
    const [name, content] = [nameWords(child.name, element), contentWords(child)];
    return content === '' ? name : `${name}(${content})`;
  });
  return [...attributes.map(attributeWords).sort(), ...children].join(', ');
}
