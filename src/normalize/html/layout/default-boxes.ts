import { marksOf } from '../../../marks/marks';
import { htmlElements, isPreformatted } from '../../../tree/html-elements';
import { HTML_NAMESPACE } from '../../../tree/names';
import { attributeValue, type TreeNode } from '../../../tree/node';

/** `block` breaks the line, `box` is one piece of a line, `hidden` takes no room in it, and `inline` lets it run through. */
export type Display = 'block' | 'box' | 'hidden' | 'inline';

/**
 * Which whitespace is kept. In order: none, only line breaks, all, all as with `pre-wrap`, and all whatever a style
 * says.
 */
export type Spaces = 'collapse' | 'breaks' | 'keep' | 'wrap' | 'exact';

/** How an element takes part in the layout of a line. */
export interface Box {
  readonly display: Display;
  /** `undefined` if it is the parent's. */
  readonly spaces: Spaces | undefined;
  /** Something may stand at its inner edges, as quotation marks do in `q`, so a space there counts. */
  readonly fenced?: boolean;
  /** `items`: each child is a block, as in a flex container. `none`: it has no box, and its parent decides. */
  readonly container?: 'items' | 'none';
  /** A browser may show nothing for a line break after it. */
  readonly mayDropBreak?: boolean;
  /** A style has changed its layout. Its partner in the other document may lack that style. */
  readonly restyled?: boolean;
}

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

export function holdsSvgText({ name }: TreeNode): boolean {
  return name.local === 'text' || name.local === 'tspan' || name.local === 'textPath';
}

export function displayOfTag(element: TreeNode): Display {
  const { uri, local } = element.name;
  if (uri === HTML_NAMESPACE)
    return isBlock(element) ? 'block' : isBox(element) ? 'box' : isHidden(element) ? 'hidden' : 'inline';
  if (local === 'svg' || local === 'math') return 'box';
  return holdsSvgText(element.parent!) ? 'inline' : 'block';
}

export function isSwitchedOff(element: TreeNode): boolean {
  if (element.name.uri !== HTML_NAMESPACE) return false;
  const isClosedDialog = element.name.local === 'dialog' && attributeValue(element, 'open') === undefined;
  return isClosedDialog || attributeValue(element, 'hidden') !== undefined;
}

export function spacesOfTag(element: TreeNode): Spaces | undefined {
  if (marksOf(element).exact) return 'exact';
  if (element.name.uri !== HTML_NAMESPACE)
    return attributeValue(element, 'xml:space') === 'preserve' ? 'keep' : undefined;
  return element.name.local === 'textarea' ? 'exact' : isPreformatted(element) ? 'keep' : undefined;
}

/** The box that the default style sheet gives an element. Stored prints are laid out by this, so it must never change. */
export function defaultBoxOf(element: TreeNode): Box {
  const isPre = /white-space\s*:\s*(pre|break-spaces)/i.test(attributeValue(element, 'style') ?? '');
  return {
    display: isSwitchedOff(element) ? 'hidden' : displayOfTag(element),
    spaces: spacesOfTag(element) ?? (isPre ? 'keep' : undefined),
  };
}
