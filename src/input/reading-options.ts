import { XML_NAMESPACE } from '../tree/names';
import type { Declarations } from '../tree/node';

/** Entities that a document may use without declaring them: `'html'` for HTML's, or texts by name. */
export type EntitySet = 'html' | Readonly<Record<string, string>>;

/** The options that let XML be less than a whole document that declares all it uses. */
export interface ReadingOptions {
  /** Several roots and top-level text are allowed. */
  readonly fragment: boolean;
  /** URIs by prefix. A fragment may use these prefixes without declaring them. */
  readonly namespaces: Readonly<Record<string, string>>;
  /** Where several sets have a name, the last counts. */
  readonly entities: readonly EntitySet[];
}

export const WHOLE_DOCUMENT: ReadingOptions = { fragment: false, namespaces: {}, entities: [] };

/** What a reader needs to know of those options. */
export interface Allowed {
  /** Several roots and top-level text are allowed. */
  readonly fragment: boolean;
  /** The prefixes that are bound around a fragment. */
  readonly around?: Declarations;
  readonly entities?: readonly EntitySet[];
}

export function allowedBy({ fragment, namespaces, entities }: ReadingOptions): Allowed {
  if (!fragment) return { fragment, entities };
  // The empty prefix is for names in paths only, and no declaration could bind the reserved ones.
  const bindings = Object.entries(namespaces).filter(
    ([prefix, uri]) => !['', 'xml', 'xmlns'].includes(prefix) && uri !== '' && uri !== XML_NAMESPACE,
  );
  return { fragment, entities, around: bindings.length > 0 ? new Map(bindings) : undefined };
}
