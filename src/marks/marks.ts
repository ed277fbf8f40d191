import type { Declarations, TreeNode } from '../tree/node';

// Marks are what the rules leave on a node for the comparer, such as "may be absent" or "matches this pattern".
// Each field has one writer: the file in brackets. A rule elsewhere calls a function of that file.

/** Reads values as some kind, such as numbers. */
export interface Reader {
  /** `undefined` if neither value is of the kind. */
  agree(expected: string, actual: string): boolean | undefined;
  /** What differs within two values that have a structure, such as JSON, a line for each. */
  differences(expected: string, actual: string): readonly string[];
  readonly tolerance: number | undefined;
  /** A value is a set of words. */
  readonly isWordList?: boolean;
}

/** The generated ids in a value. */
export interface IdUses {
  /** As they are written, but see `qualifiedId`. */
  readonly names: readonly string[];
  /** The text before, between and after them. */
  readonly frame: readonly string[];
  /** The value gives its element the id, and does not only refer to it. */
  readonly defines: boolean;
  /** For a control's id attribute: a link leads to it. For a test's: a link to its id leads to an earlier element. */
  readonly role: 'linked' | 'repeated' | undefined;
  /** The names that a piece takes from the test, and that so cannot be renamed. */
  readonly borrowed: readonly string[];
  /** What stands for the value in hashes and indexes. `setIdKey` changes it with each renaming that is tried. */
  key: string;
}

/** Whether a control's value with placeholders accepts a value. `written` is that value before any respelling. */
export type Pattern = (value: string, written: string) => boolean;

/** The marks that describe a node's value. They lapse when `replaceValue` gives it another. */
interface ValueMarks {
  /** The value as the document has it, if a rule has respelled it since. [marks/values] */
  readonly written: string | undefined;
  /** Stands in for the comparison of the values. [marks/values] */
  readonly pattern: Pattern | undefined;
  /** Rewrites a value that the pattern refuses, with each placeholder in place of what it did accept. [marks/values] */
  readonly withLabels: ((value: string) => string) | undefined;
  /** For a text that joined one that `ignoreContent` selected: the stretches that still count. [marks/content] */
  readonly fixed: readonly string[] | undefined;
  /** The kind that `compareAs` gave the value. [normalize/values/apply] */
  readonly reader: Reader | undefined;
  /** What stands for a value with a kind in hashes and indexes. [normalize/values/apply] */
  readonly key: string | undefined;
  /** Other values of its name have another kind, so its key rules no partner out. [normalize/values/apply] */
  readonly isIrregular: boolean;
  /** For a control's value that uses prefixes: the URIs that the control binds them to. [normalize/xml/bindings] */
  readonly bindings: Declarations | undefined;
  /** For a text at an end of a piece: on which sides the test's text may go on. [normalize/piece/open-ends] */
  readonly open: { readonly start: boolean; readonly end: boolean } | undefined;
  /** An HTML text before its whitespace collapsed. [normalize/html/layout/line] */
  readonly uncollapsed: string | undefined;
}

export interface Marks extends ValueMarks {
  /** A text or attribute that needs no partner. [marks/content] */
  readonly optional: boolean;
  /** A parent whose children may come in any order. [marks/content] */
  readonly unordered: boolean;
  /** The value or the children are not compared. [marks/content] */
  readonly anyContent: boolean;
  /**
   * How `ignoreContent` selected the node: by names alone, or by a predicate. A `mask` is the `[any]` that a print
   * has in place of what was selected. [marks/content]
   */
  readonly freedBy: 'name' | 'predicate' | 'mask' | undefined;
  /** An XML parent with words directly in it. [marks/running-text] */
  readonly mixed: boolean;
  /** All whitespace in the node counts, whatever the other options say. [normalize/path-rules] */
  readonly exact: boolean;
  /** The qualified names in the value are expanded. [normalize/xml/namespaces] */
  readonly qualified: boolean;
  /** Under `strictDeclarations`: the namespaces that the element declares, if any. [normalize/xml/declarations] */
  readonly declares: Declarations | undefined;
  /** An optional space in a piece, which counts after all if the piece is found in running text. [normalize/xml/indentation] */
  readonly tentative: boolean;
  /** A name that a piece does not put in a namespace. Without a prefix it matches in any. [normalize/piece/open-names] */
  readonly openNamespace: boolean;
  /** In a subset, the test may have no further words right before this node. [normalize/piece/closed-text] */
  readonly closedBefore: boolean;
  /** The same for right after it. [normalize/piece/closed-text] */
  readonly closedAfter: boolean;
  /** The generated ids in the value. [normalize/ids/uses] */
  readonly ids: IdUses | undefined;
  /** There are generated ids in or below the node. [normalize/ids/uses] */
  readonly holdsIds: boolean;
  /** An HTML text whose whitespace a browser keeps, as in `pre`. [normalize/html/layout/line] */
  readonly preformatted: boolean;
  /** An HTML text that matches with or without a space at its start. [normalize/html/layout/line] */
  readonly softStart: boolean;
  /** The same for its end. [normalize/html/layout/line] */
  readonly softEnd: boolean;
  /** An HTML text that had a line break at its start, which a browser shows as a space. [normalize/html/layout/line] */
  readonly breakBefore: boolean;
  /** The same for its end. [normalize/html/layout/line] */
  readonly breakAfter: boolean;
  /** An element of a template that the option `repeats` selects. [normalize/html/samples] */
  readonly repeats: boolean;
  /** One that may not repeat, because `repeats` is given and does not select it. [normalize/html/samples] */
  readonly once: boolean;
  /** One that the page may lack. [normalize/html/samples] */
  readonly mayLack: boolean;
  /** One that is another form of the one before it, as an even row is of an odd one. [normalize/html/samples] */
  readonly variant: boolean;
  /** Under `structure`, which drops all text: how the element's text began. [normalize/html/structure] */
  readonly excerpt: string | undefined;
}

const NO_VALUE_MARKS: ValueMarks = {
  written: undefined,
  pattern: undefined,
  withLabels: undefined,
  fixed: undefined,
  reader: undefined,
  key: undefined,
  isIrregular: false,
  bindings: undefined,
  open: undefined,
  uncollapsed: undefined,
};

const NO_MARKS: Marks = {
  ...NO_VALUE_MARKS,
  optional: false,
  unordered: false,
  anyContent: false,
  freedBy: undefined,
  mixed: false,
  exact: false,
  qualified: false,
  declares: undefined,
  tentative: false,
  openNamespace: false,
  closedBefore: false,
  closedAfter: false,
  ids: undefined,
  holdsIds: false,
  preformatted: false,
  softStart: false,
  softEnd: false,
  breakBefore: false,
  breakAfter: false,
  repeats: false,
  once: false,
  mayLack: false,
  variant: false,
  excerpt: undefined,
};

/** Very many nodes have one mark that is `true` and no other. They share a record. */
const WITH_ONLY: Partial<Record<keyof Marks, Marks>> = {};

export function marksOf(node: TreeNode): Marks {
  return (node.marks as Marks | null) ?? NO_MARKS;
}

function withField(marks: Marks, field: keyof Marks, value: unknown): Marks {
  const copy: Record<keyof Marks, unknown> = { ...marks };
  copy[field] = value;
  return copy as Marks;
}

/** Gives the node a new record and leaves the old one alone, so that a copy of a node may share the original's. */
export function mark<Field extends keyof Marks>(node: TreeNode, field: Field, value: Marks[Field]): void {
  const marks = marksOf(node);
  if (marks[field] === value) return;
  node.marks =
    marks === NO_MARKS && value === true
      ? (WITH_ONLY[field] ??= withField(marks, field, value))
      : withField(marks, field, value);
}

/** Gives a node another value, and takes away the marks that described the old one. */
export function replaceValue(node: TreeNode, value: string): void {
  node.value = value;
  if (node.marks !== null) node.marks = Object.assign({ ...marksOf(node) }, NO_VALUE_MARKS);
}

/** Lists and plain objects are compared by what they hold, and all else by identity. */
function isSameData(a: unknown, b: unknown): boolean {
  const isData = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || (value instanceof Object && value.constructor === Object);
  if (a === b || !isData(a) || !isData(b)) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSameData(a[key], b[key]));
}

/** Whether no mark tells two nodes apart. It looks at every field, so a new mark needs no entry here. */
export function haveSameMarks(a: TreeNode, b: TreeNode): boolean {
  return isSameData(marksOf(a), marksOf(b));
}
