/** The generated ids in a value. */
export interface IdUses {
  readonly names: readonly string[];
  /** The text before, between and after them. */
  readonly frame: readonly string[];
  /** The value gives its element the id, and does not only refer to it. */
  readonly defines: boolean;
  /** The names that a piece takes from the test, and that so cannot be renamed. */
  readonly borrowed: readonly string[];
}

/** A value with other names in the places of its ids. */
export function withIds({ frame }: IdUses, names: readonly string[]): string {
  return frame.reduce((text, piece, i) => text + names[i - 1] + piece);
}

/** What stands for an id in a key. The name is empty while the id may still be renamed to any other. */
export function idKey(name: string): string {
  return `\uFFFC${name}\uFFFC`;
}
