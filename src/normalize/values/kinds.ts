import { base64 } from './base64';
import { boolean } from './boolean';
import { caseless } from './caseless';
import { css } from './css';
import { functionKind, type Rewrite } from './function';
import { instant } from './instant';
import { json } from './json';
import type { CompareEmbedded, Kind } from './kind';
import { numberKind } from './number';
import { tokens } from './tokens';
import { xmlKind } from './xml';

/** What a kind may need of the comparison that it is used in. */
export interface KindRules {
  readonly tolerance: number | null;
  readonly isStored: boolean;
  readonly compareEmbedded?: CompareEmbedded;
}

const NAMED = {
  number: ({ tolerance }) => numberKind(tolerance),
  instant: () => instant,
  boolean: () => boolean,
  caseless: () => caseless,
  tokens: () => tokens,
  base64: () => base64,
  xml: ({ compareEmbedded }) => xmlKind(compareEmbedded!),
  json: () => json,
  css: () => css,
} satisfies Record<string, (rules: KindRules) => Kind>;

/** `exact` is no way to read a value: it keeps whitespace from being dropped. */
export const KIND_NAMES = [...(Object.keys(NAMED) as (keyof typeof NAMED)[]), 'exact'] as const;

/** How a value is compared: as a named kind, as a number within a tolerance, or by what a function makes of it. */
export type ValueKind = keyof typeof NAMED | 'exact' | { readonly tolerance: number } | Rewrite;

export function kindOf(kind: Exclude<ValueKind, 'exact'>, rules: KindRules): Kind {
  if (typeof kind === 'function') return functionKind(kind, rules.isStored);
  return typeof kind === 'string' ? NAMED[kind](rules) : numberKind(kind.tolerance);
}
