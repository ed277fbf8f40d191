import type { Attr, Node } from '@xmldom/xmldom';
import type { Language } from '../tree/node';
import type { HtmlRules } from './html/rules';

/**
 * Which whitespace counts. `exact`: all. `indentation`: all but indentation. For XML, `trim` also trims each
 * value and `normalize` also collapses inner runs. For HTML, `rendered` takes a line break next to a tag for a space.
 */
export type Whitespace = 'exact' | 'indentation' | 'trim' | 'normalize' | 'rendered';

/** Says whether a child node takes part in the comparison. */
export type NodeFilter = (node: Node) => boolean;
/** Says whether an attribute takes part in the comparison. */
export type AttributeFilter = (attribute: Attr) => boolean;

/** What is taken out of both documents, or put in canonical form, before they are compared. */
export interface NormalizeRules extends HtmlRules {
  readonly language: Language;
  /** `blank` is XMLUnit's rule for element content: every text of only whitespace goes. */
  readonly whitespace: Whitespace | 'blank';
  readonly ignoreComments: boolean;
  /** Adjacent text and CDATA become one text. */
  readonly joinCdata: boolean;
  /** Paths count the texts that were dropped. XMLUnit's do not. */
  readonly keepPositions: boolean;
  /** The doctype is compared as a property of the document, never as one of its children. */
  readonly doctypeApart: boolean;
  /** The prefix in the value of `xsi:type` counts, as other prefixes do. */
  readonly typePrefixesCount: boolean;
  readonly ignoreNamespaces: boolean;
  /** The control is only a piece of a document, which knows nothing of what lies around it. */
  readonly isPiece: boolean;
  readonly ignore: readonly string[];
  readonly ignoreContent: readonly string[];
  readonly unorderedParents: readonly string[];
  readonly qnameValues: readonly string[];
  readonly ignoreAttributes: readonly (string | RegExp)[];
  readonly namespaces: Readonly<Record<string, string>>;
  readonly nodeFilters: readonly NodeFilter[];
  readonly attributeFilters: readonly AttributeFilter[];
}
