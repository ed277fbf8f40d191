import type { DomNode } from '../../input/dom/nodes';
import { styleSpellerOf } from '../../input/dom/style-spelling';
import { marksOf } from '../../marks/marks';
import { setPattern } from '../../marks/values';
import type { Markers } from '../../placeholders/markers';
import { cached } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import { withinTolerance } from '../../tree/numbers';
import { forEachParent } from '../../tree/walk';
import { declarationsOf } from './css/declarations';
import { asWritten, Respeller, type Respelling } from './css/respellings';
import { canonicalStyle } from './style';

// Against a live element, a control's style also accepts the way in which that element's document spells it.

function acceptRespelled(style: TreeNode, respellings: readonly Respelling[], tolerance: number | null): void {
  const { value: expected } = style;
  const { pattern, withLabels } = marksOf(style);
  const accepts = (value: string, written: string): boolean =>
    pattern?.(value, written) ??
    (value === expected || (tolerance !== null && withinTolerance(expected, value, tolerance)));
  const known = new Map<string, string>();
  const restored = (value: string): string =>
    cached(known, value, () => canonicalStyle(asWritten(value, respellings), (declaration) => declaration));
  setPattern(
    style,
    // A style that came from markup is not respelled, so the value as it stands is tried too.
    (value, written) => accepts(value, written) || accepts(restored(value), written),
    (value) => withLabels?.(restored(value)) ?? restored(value),
  );
}

/**
 * Asks the document of `live` how it spells the control's styles. Placeholders must still be markers, so that they can
 * be left out. Call the result once the styles have their other patterns, since it builds on those.
 */
export function respellLiveStyles(
  control: TreeNode,
  live: DomNode,
  markers: Markers,
  tolerance: number | null,
): () => void {
  const respeller = new Respeller(styleSpellerOf(live));
  const byValue = new Map<string, readonly Respelling[]>();
  const found = new Map<TreeNode, readonly Respelling[]>();
  const respellingsOf = (value: string): Respelling[] =>
    respeller.respellingsOf(declarationsOf(value).filter((each) => !markers.isMarked(each)));
  forEachParent(control, ({ attributes }) => {
    const style = attributes.find(({ name }) => name.qname === 'style');
    if (!style || marksOf(style).exact || marksOf(style).anyContent || marksOf(style).reader) return;
    const respellings = cached(byValue, style.value, respellingsOf);
    if (respellings.length > 0) found.set(style, respellings);
  });
  return () => found.forEach((respellings, style) => acceptRespelled(style, respellings, tolerance));
}
