import { HOLE_MARKER } from '../../../input/input';
import { marksOf } from '../../../marks/marks';
import { htmlElements, isShadowRoot } from '../../../tree/html-elements';
import { cached } from '../../../tree/maps';
import { HTML_NAMESPACE } from '../../../tree/names';
import { attributeValue, ELEMENT, type TreeNode } from '../../../tree/node';
import { lowerCase } from '../css/tokens';
import {
  defaultBoxOf,
  displayOfTag,
  holdsSvgText,
  isSwitchedOff,
  spacesOfTag,
  type Box,
  type Display,
} from './default-boxes';
import { readInlineStyle, UNKNOWN, type InlineStyle } from './inline-style';

export type BoxOf = (element: TreeNode) => Box;

type Shape = Pick<Box, 'display' | 'fenced' | 'container'>;

/** Where the layout is not certain, every space counts. */
const UNSURE: Shape = { display: 'box', fenced: true };

/** `display: none` hides these elements. Any other `display` leaves their layout as it is. */
const isFixed = htmlElements('br optgroup option wbr');
/** These have inner parts or a frame, so their layout under `display: inline` or `flex` is not certain. */
const isCompound = htmlElements('caption details fieldset legend summary table tbody td tfoot th thead tr');

function isOffTheLine(element: TreeNode): boolean {
  const { uri, local } = element.name;
  if (uri !== HTML_NAMESPACE) return false;
  if (local === 'input' && lowerCase(attributeValue(element, 'type') ?? '') === 'hidden') return true;
  if (local === 'audio' && attributeValue(element, 'controls') === undefined) return true;
  return local === 'dialog' || attributeValue(element, 'popover') !== undefined;
}

function liesInSvgText({ name, parent }: TreeNode): boolean {
  if (name.uri === HTML_NAMESPACE || name.local === 'svg') return false;
  let above = parent!;
  while (above.name.local === 'a') above = above.parent!;
  return holdsSvgText(above);
}

function declaredShape(element: TreeNode, natural: Display, display: string): Shape {
  if (display === 'none') return { display: 'hidden' };
  if (isFixed(element)) return { display: natural };
  if (display === UNKNOWN || /ruby|math/.test(display) || natural === 'hidden') return UNSURE;
  if (/^(contents|inline( flow)?|flow inline|.*inline.*list-item|list-item.*inline.*)$/.test(display)) {
    if (natural === 'box') return display === 'contents' ? UNSURE : { display: 'box' };
    if (isCompound(element)) return UNSURE;
    return { display: 'inline', container: display === 'contents' ? 'none' : undefined };
  }
  // The table that a browser puts around such a part is inline if the parent is.
  if (display.startsWith('table-') && displayOfTag(element.parent!) === 'inline') return UNSURE;
  const hasItems = /flex|grid/.test(display) && element.name.uri === HTML_NAMESPACE && !isCompound(element);
  return { display: display.includes('inline') ? 'box' : 'block', container: hasItems ? 'items' : undefined };
}

function shapeOf(element: TreeNode, { display, float = '', position = '' }: InlineStyle): Shape {
  const { uri, local } = element.name;
  const natural = displayOfTag(element);
  if (uri !== HTML_NAMESPACE && natural !== 'box') return { display: liesInSvgText(element) ? 'inline' : natural };
  if (display === undefined && (isSwitchedOff(element) || natural === 'hidden')) return { display: 'hidden' };
  const shape = display === undefined ? { display: natural } : declaredShape(element, natural, display);
  if (shape.container === 'none' || shape.display === 'hidden' || isFixed(element)) return shape;
  if (float === UNKNOWN || position === UNKNOWN) return UNSURE;
  if (isOffTheLine(element) || /^(left|right|inline-(start|end))$/.test(float) || /^(absolute|fixed)$/.test(position))
    return { ...shape, display: 'hidden' };
  if (local === 'q' && shape.display === 'inline') return UNSURE;
  return display === undefined && local === 'slot' ? { display: 'inline', container: 'none' } : shape;
}

/** Gives elements the boxes that a browser gives them. Without `readsStyles`, an inline `display` is not applied. */
export function browserBoxes(readsStyles: boolean): BoxOf {
  const styles = new Map<string, InlineStyle>();
  const boxOf: BoxOf = (element) => {
    const usual = defaultBoxOf(element);
    const style = element.attributes.find(({ name }) => name.qname === 'style');
    const isRead = style !== undefined && readsStyles && !marksOf(style).anyContent;
    const declared = isRead ? cached(styles, style.value, readInlineStyle) : {};
    const shape = shapeOf(element, declared);
    const own = isRead ? spacesOfTag(element) : usual.spaces;
    const isFirm =
      own === 'exact' ||
      (element.name.uri !== HTML_NAMESPACE && declared.spaces !== 'keep' && declared.spaces !== 'wrap');
    const spaces = isFirm || !declared.spaces ? own : declared.spaces === 'inherit' ? undefined : declared.spaces;
    const hasHole = isRead && style.value.search(HOLE_MARKER) >= 0;
    const host = element.parent!;
    const isInLine = isShadowRoot(element) && host.kind === ELEMENT && boxOf(host).display === 'inline';
    const display = isInLine ? 'inline' : shape.display;
    return {
      display,
      // A placeholder may stand for the value of `white-space`.
      spaces: hasHole ? (spaces ?? usual.spaces) : spaces,
      fenced: shape.fenced === true || (element.name.local === 'q' && display !== 'inline'),
      container: shape.container,
      mayDropBreak: element.name.local === 'wbr',
      restyled: hasHole || display !== usual.display || shape.container === 'items',
    };
  };
  return boxOf;
}

/** Whether a flex or grid container makes a block of this child. */
export function isItem(element: TreeNode, { display, container }: Box): boolean {
  return display !== 'hidden' && container !== 'none' && !isFixed(element);
}
