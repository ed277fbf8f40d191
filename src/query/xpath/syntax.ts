// The tree that the parser makes of a path. Abbreviations are spelt out in it.

export const AXIS_NAMES = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
] as const;
export type AxisName = (typeof AXIS_NAMES)[number];

export const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'] as const;

export type NodeTest =
  | { readonly type: 'name'; readonly prefix: string; readonly local: string }
  | { readonly type: (typeof NODE_TYPES)[number]; readonly target?: string };

export interface Step {
  readonly axis: AxisName;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
}

export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=';
export type Arithmetic = '+' | '-' | '*' | 'div' | 'mod';
export type Operator = 'or' | 'and' | Relation | Arithmetic;

export type Expression =
  | { readonly kind: 'constant'; readonly value: string | number }
  | { readonly kind: 'root' | 'context' }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'union'; readonly parts: readonly Expression[] }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'filter'; readonly from: Expression; readonly predicates: readonly Expression[] }
  | { readonly kind: 'path'; readonly from: Expression; readonly steps: readonly Step[] };
