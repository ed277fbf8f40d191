import { ELEMENT } from '../../tree/node';
import type { DomNodeLike } from '../input';
import { attributesOf, parentOf, unmasked } from './nodes';

/** What the elements around a node pass on to it. In each map the nearest element has won. */
export interface Inherited {
  /** The values of attributes such as `xml:lang`, by local name. */
  readonly xmlAttributes: ReadonlyMap<string, string>;
  /** The namespaces of their names, by prefix. In a DOM that a script built, no attribute need declare them. */
  readonly namespaces: ReadonlyMap<string, string>;
}

export function inheritedBy(node: DomNodeLike): Inherited {
  const xmlAttributes: [string, string][] = [];
  const namespaces: [string, string][] = [];
  for (let at = parentOf(unmasked(node)); at?.nodeType === ELEMENT; at = parentOf(at)) {
    if (at.namespaceURI) namespaces.push([at.prefix ?? '', at.namespaceURI]);
    for (const { name, value, namespaceURI } of attributesOf(at)) {
      const [prefix, local] = name.split(':') as [string, string?];
      if (local && prefix === 'xml') xmlAttributes.push([local, value]);
      else if (local && prefix !== 'xmlns' && namespaceURI) namespaces.push([prefix, namespaceURI]);
    }
  }
  return { xmlAttributes: new Map(xmlAttributes.reverse()), namespaces: new Map(namespaces.reverse()) };
}
