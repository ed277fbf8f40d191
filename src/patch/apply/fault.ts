/** The error conditions of RFC 5261, section 5.1, that an operation can meet here. */
export type Condition =
  | 'invalid-attribute-value'
  | 'invalid-character-set'
  | 'invalid-diff-format'
  | 'invalid-namespace-prefix'
  | 'invalid-namespace-uri'
  | 'invalid-node-types'
  | 'invalid-patch-directive'
  | 'invalid-root-element-operation'
  | 'invalid-whitespace-directive'
  | 'invalid-xml-prolog-operation'
  | 'unlocated-node';

/** Refuses the operation in hand. */
export type Fail = (condition: Condition, reason: string) => never;
