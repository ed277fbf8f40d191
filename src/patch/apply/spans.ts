import { CDATA, COMMENT, DOCTYPE, ELEMENT, INSTRUCTION, TEXT, type TreeNode } from '../../tree/node';

// A node knows only where it starts. The text is known to be well-formed, so its end follows from its delimiters.

const DELIMITERS: Readonly<Record<number, readonly [opening: string, closing: string]>> = {
  [CDATA]: ['<![CDATA[', ']]>'],
  [COMMENT]: ['<!--', '-->'],
  [INSTRUCTION]: ['<?', '?>'],
};

/** Whether a node's markup is found at its offset in the text. It is not if the node came from an entity. */
export function standsInText(node: TreeNode, text: string): boolean {
  return node.kind !== TEXT && node.kind !== DOCTYPE && text[node.offset] === '<';
}

export function startTagEnd(element: TreeNode, text: string): number {
  const mark = /["'>]/g;
  mark.lastIndex = element.offset;
  for (let [found] = mark.exec(text)!; found !== '>'; [found] = mark.exec(text)!)
    mark.lastIndex = text.indexOf(found, mark.lastIndex) + 1;
  return mark.lastIndex;
}

/** The offset after a node that stands in the text. */
export function endOf(node: TreeNode, text: string): number {
  if (node.kind !== ELEMENT) {
    const [opening, closing] = DELIMITERS[node.kind];
    return text.indexOf(closing, node.offset + opening.length) + closing.length;
  }
  const last = node.children.findLast((child) => standsInText(child, text));
  const known = last ? endOf(last, text) : startTagEnd(node, text);
  return !last && text[known - 2] === '/' ? known : text.indexOf('>', text.indexOf('<', known)) + 1;
}
