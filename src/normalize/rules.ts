import type { Attr, Node } from '@xmldom/xmldom';
import type { Side } from '../errors';
import type { ReadingOptions } from '../input/reading-options';
import type { Tape } from '../input/xml/tape';
import type { Syntax } from '../placeholders/syntax';
import type { Language, TreeNode } from '../tree/node';
import type { HtmlRules } from './html/rules';
import type { PathSettings } from './path-rules';
import type { TargetRules } from './piece/targets';
import type { CompareEmbedded } from './values/kind';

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
export interface NormalizeRules extends HtmlRules, TargetRules, PathSettings {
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
  /** The prolog, schema locations and namespace declarations count. */
  readonly strictDeclarations: boolean;
  /** The control is only a piece of a document, which knows nothing of what lies around it. */
  readonly isPiece: boolean;
  /** The control is looked for anywhere in the test. */
  readonly within: boolean;
  readonly ignoreAttributes: readonly (string | RegExp)[];
  readonly namespaces: Readonly<Record<string, string>>;
  readonly nodeFilters: readonly NodeFilter[];
  readonly attributeFilters: readonly AttributeFilter[];
}

/** Rewrites a tree as it was parsed. `borrow` reads the placeholders in a value that is brought in from elsewhere. */
export interface TreeEdit {
  (document: TreeNode, side: Side, borrow: (value: string) => string): void;
  /** Tries to make the whole edit of one small element on the tape. If it did, the element is lazy, and left alone. */
  readonly onTape?: (tape: Tape, element: number, side: Side) => boolean;
}

export interface PrepareRules extends NormalizeRules, ReadingOptions {
  /** `null` where placeholders are off. */
  readonly placeholders: Syntax | null;
  readonly tolerance: number | null;
  /** The control is a print that a snapshot or a golden file holds. */
  readonly isStored: boolean;
  /** The control is stored output, as a print or as it was. Nobody typed its whitespace. */
  readonly isOutput: boolean;
  /** No space between two elements counts, as in the prints of the first release. */
  readonly ignoresGaps?: boolean;
  /** A prefix that a value uses must be bound alike. */
  readonly bindingsCount: boolean;
  readonly subset: boolean;
  /** For HTML: the test may have further classes and declarations. */
  readonly allowsFurtherStyling: boolean;
  /** For values of the kind `xml`. */
  readonly compareEmbedded?: CompareEmbedded;
  /** Comes before every other rule. With one, equal texts need not be equal documents. */
  readonly edit?: TreeEdit;
}
