import type { Both } from './tags';

/** One line of both texts, indented. A side that has nothing here is `null`. */
export type DiffLine = Both<string | null>;
