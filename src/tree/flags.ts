// The bits of a node's `flags`.

/** An element under `xml:space="preserve"`, or in HTML a text or document that is preformatted. */
export const PRESERVES_SPACE = 1 << 0;
/** An attribute that the DTD supplied. */
export const DEFAULTED = 1 << 1;
/** A node that is about to be dropped. */
export const IGNORED = 1 << 2;
/** A node whose value or children are not compared. */
export const ANY_CONTENT = 1 << 3;
/** A parent whose children may come in any order. */
export const UNORDERED = 1 << 4;
/** A text or attribute that needs no partner. */
export const OPTIONAL = 1 << 5;
/** An HTML text that matches with or without a space at its start. */
export const SOFT_START = 1 << 6;
/** The same for its end. */
export const SOFT_END = 1 << 7;
/** An HTML text with a line break at its start that a browser shows as a space. */
export const BREAK_BEFORE = 1 << 8;
/** The same for its end. */
export const BREAK_AFTER = 1 << 9;
/** A value whose qualified names are expanded. */
export const QUALIFIED = 1 << 10;
/** A node for which a comparison result may be on record. */
export const REMEMBERED = 1 << 11;
/** An XML parent that has words directly in it. */
export const MIXED = 1 << 12;
/** A space in a piece of a document, which counts only where the piece is held against running text. */
export const TENTATIVE = 1 << 14;
/** A name that the control does not put in a namespace itself. Without a prefix it matches in any. */
export const OPEN_NAMESPACE = 1 << 15;
/** In a subset, a control node before which the test may have no further words. */
export const CLOSED_BEFORE = 1 << 16;
/** The same for what follows it. */
export const CLOSED_AFTER = 1 << 17;
/** A node in which all whitespace counts, whatever the other options say. */
export const EXACT = 1 << 18;
/** A node that has generated ids in or below it. */
export const HOLDS_IDS = 1 << 19;
/** A sample that `repeats` selects. */
export const REPEATS = 1 << 20;
/** A sample that `optional` selects. */
export const MAY_LACK = 1 << 21;
/** A sample that `repeats` is given and does not select. */
export const ONCE = 1 << 22;
/** A sample that is another form of the one before it. Such samples may come in any order. */
export const VARIANT = 1 << 23;
/** An element of an HTML print that is laid out as in a browser. */
export const STYLED_PRINT = 1 << 24;
