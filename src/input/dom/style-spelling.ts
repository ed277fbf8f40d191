import { HTML_NAMESPACE } from '../../tree/names';
import { unmasked, type DomNode } from './nodes';

interface StyledElement {
  readonly style?: { cssText: string };
}

interface ElementFactory extends DomNode {
  createElementNS?(namespace: string, name: string): StyledElement;
}

/** What a document writes into the `style` attribute when a script sets this style. It leaves out what it rejects. */
export type SpellStyle = (style: string) => string;

/**
 * Asks the document of `node` how it spells styles. Each is set on a new element that is never attached, so the user's
 * DOM does not change. A DOM that knows no styles, such as xmldom, rejects them all.
 */
export function styleSpellerOf(node: DomNode): SpellStyle {
  const document = (unmasked(node).ownerDocument ?? node) as ElementFactory;
  return (text) => {
    try {
      const style = unmasked(document).createElementNS?.call(document, HTML_NAMESPACE, 'div').style;
      if (style) style.cssText = text;
      return style?.cssText ?? '';
    } catch {
      // jsdom throws for some values that it cannot parse.
      return '';
    }
  };
}
