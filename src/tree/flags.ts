// The bits of a node's `flags`.

/** An element under `xml:space="preserve"`, or HTML that was taken from inside a `pre`. */
export const PRESERVES_SPACE = 1 << 0;
/** An attribute that the DTD supplied. */
export const DEFAULTED = 1 << 1;
