import { htmlElements, isPreformatted } from '../../tree/html-elements';
import { HTML_NAMESPACE } from '../../tree/names';
import {
  ANY_CONTENT,
  attributeValue,
  BREAK_AFTER,
  BREAK_BEFORE,
  ELEMENT,
  extrasOf,
  forEachParent,
  IGNORED,
  isText,
  OPTIONAL,
  PRESERVES_SPACE,
  SOFT_END,
  SOFT_START,
  type TreeNode,
} from '../../tree/node';
import { collapseSpace, contentEnd, contentStart, hasLineBreak, isBlank, trimSpace } from '../../tree/whitespace';

const isBlock = htmlElements(
  'address article aside blockquote body br caption center col colgroup dd details dialog dir div dl dt fieldset figcaption ' +
    'figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li listing main menu nav ol ' +
    'optgroup option p plaintext pre search section summary table tbody td tfoot th thead tr ul xmp',
);
const isBox = htmlElements(
  'audio button canvas embed iframe img input marquee meter object progress select textarea video',
);
const isHidden = htmlElements(
  'area base datalist link meta noembed noframes param rp script source style template title track',
);

/** `block` breaks the line, `box` is one piece of a line, `hidden` takes no room, and `inline` lets the line run through. */
type Display = 'block' | 'box' | 'hidden' | 'inline';

export function displayOf(element: TreeNode): Display {
  const { uri, local } = element.name;
  if (uri === HTML_NAMESPACE) {
    const isClosedDialog = local === 'dialog' && attributeValue(element, 'open') === undefined;
    if (isClosedDialog || attributeValue(element, 'hidden') !== undefined) return 'hidden';
    if (isBlock(element)) return 'block';
    return isBox(element) ? 'box' : isHidden(element) ? 'hidden' : 'inline';
  }
  if (local === 'svg' || local === 'math') return 'box';
  const inText = ['text', 'tspan', 'textPath'].includes(element.parent!.name.local);
  return inText ? 'inline' : 'block';
}

export function keepsWhitespace(element: TreeNode): boolean {
  if (element.name.uri !== HTML_NAMESPACE && attributeValue(element, 'xml:space') === 'preserve') return true;
  return (
    isPreformatted(element) || /white-space\s*:\s*(pre|break-spaces)/i.test(attributeValue(element, 'style') ?? '')
  );
}

function isCode({ name }: TreeNode): boolean {
  return name.local === 'script' || name.local === 'style';
}

/** Takes off only the indentation that all lines share, as the rest may have a meaning. */
function dedented(code: string): string {
  const lines = code.split('\n');
  const shared = lines
    .filter((line) => !isBlank(line))
    .reduce((least, line) => Math.min(least, contentStart(line)), Infinity);
  const text = lines.map((line) => line.slice(shared)).join('\n');
  return text.slice(0, contentEnd(text)).replace(/^\n+/, '');
}

/** Takes the layout out of a script or a style sheet, and leaves its strings alone. */
function codeWithoutLayout(code: string, element: TreeNode): string {
  const trimmed = trimSpace(code);
  if (element.name.local === 'style') {
    return trimmed.replace(
      /("(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*')|[ \t\r\n]+/g,
      (_, string?: string) => string ?? ' ',
    );
  }
  if (!/^$|script$|module|json|importmap/i.test(attributeValue(element, 'type') ?? '')) return dedented(code);
  // Only a template literal or a continued line lets a string span lines.
  return /`|\\\n/.test(trimmed) ? trimmed : trimmed.split('\n').map(trimSpace).join('\n');
}

/** `gone`: a browser shows nothing for it. `soft`: it matches a space or nothing. `hard`: it is a space. */
type Gap = 'none' | 'gone' | 'soft' | 'hard';

/** Follows one run of inline content through its elements, as a browser lays it out. */
class Line {
  private empty = true;
  private spaced = false;
  /** The texts that have no content after them yet. */
  private trailing: TreeNode[] = [];
  private readonly breaksAreLayout: boolean;

  constructor(breaksAreLayout: boolean) {
    this.breaksAreLayout = breaksAreLayout;
  }

  addChildren(parent: TreeNode, preformatted: boolean): void {
    for (const child of parent.children) {
      if (child.kind === ELEMENT) this.addElement(child, preformatted || keepsWhitespace(child));
      else if (!isText(child)) continue;
      else if (preformatted) this.addPreformatted(child);
      else this.addText(child);
    }
  }

  end(): void {
    for (const text of this.trailing) {
      if (text.value === ' ') text.flags |= IGNORED;
      else text.flags = (text.flags | SOFT_END) & ~BREAK_AFTER;
      text.value = text.value.slice(0, contentEnd(text.value));
    }
    this.addContent();
    this.empty = true;
  }

  private addContent(): void {
    this.empty = this.spaced = false;
    if (this.trailing.length > 0) this.trailing = [];
  }

  private addPreformatted(text: TreeNode): void {
    text.flags |= PRESERVES_SPACE;
    this.addContent();
  }

  private addElement(element: TreeNode, preformatted: boolean): void {
    // An empty inline element is mostly an icon, and one whose content is ignored may hold anything.
    const isOpaque = element.children.length === 0 || (element.flags & ANY_CONTENT) !== 0;
    const natural = displayOf(element);
    const display = natural === 'inline' && isOpaque ? 'box' : natural;
    if (isCode(element)) {
      for (const text of element.children.filter(isText)) {
        text.value = codeWithoutLayout(text.value, element);
        if (text.value === '') text.flags |= IGNORED;
      }
    } else if (display === 'inline') {
      this.addChildren(element, preformatted);
    } else {
      if (display === 'block') this.end();
      if (display === 'box') this.addContent();
      const inner = new Line(this.breaksAreLayout);
      inner.addChildren(element, preformatted);
      inner.end();
    }
  }

  private gap(whitespace: string): Gap {
    if (whitespace === '') return 'none';
    if (this.empty || this.spaced) return 'gone';
    if (this.breaksAreLayout && hasLineBreak(whitespace)) return 'soft';
    this.spaced = true;
    return 'hard';
  }

  private addText(text: TreeNode): void {
    const { value } = text;
    const start = contentStart(value);
    const before = this.gap(value.slice(0, start));
    // No space can stand at the edge of a line. In a subset the partner may have a node there, and a space beside it.
    if (this.empty) text.flags |= SOFT_START;
    if (before === 'soft') text.flags |= BREAK_BEFORE;
    if (start === value.length) {
      text.value = ' ';
      if (before !== 'hard') text.flags |= this.empty ? IGNORED : OPTIONAL;
      this.trailing.push(text);
      return;
    }
    this.addContent();
    const after = this.gap(value.slice(contentEnd(value)));
    text.value = `${before === 'hard' ? ' ' : ''}${collapseSpace(value)}${after === 'hard' ? ' ' : ''}`;
    if (before === 'gone' || before === 'soft') text.flags |= SOFT_START;
    if (after === 'soft') text.flags |= SOFT_END | BREAK_AFTER;
    if (text.value !== value) extrasOf(text).uncollapsed = value;
    this.trailing.push(text);
  }
}

/** Collapses whitespace as the default style sheet does. With `breaksAreLayout`, a line break next to a tag is optional. */
export function collapseHtmlWhitespace(document: TreeNode, breaksAreLayout: boolean): void {
  const line = new Line(breaksAreLayout);
  line.addChildren(document, (document.flags & PRESERVES_SPACE) !== 0);
  line.end();
  forEachParent(document, (parent) => {
    if (parent.children.some(({ flags }) => flags & IGNORED))
      parent.children = parent.children.filter(({ flags }) => !(flags & IGNORED));
  });
}
