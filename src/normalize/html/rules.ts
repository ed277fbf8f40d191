/** What only HTML has among the rules for normalizing. */
export interface HtmlRules {
  /** Attribute values, style sheets and data scripts are put in canonical form. */
  readonly canonicalAttributes: boolean;
  readonly ignoreClasses: readonly (string | RegExp)[];
  readonly formState: boolean;
  /** While it is `undefined`, the control decides. */
  readonly shadowDom?: boolean;
  readonly structure: boolean;
  readonly compareAttributes: readonly (string | RegExp)[];
  readonly repeats: readonly string[];
  readonly optional: readonly string[];
}
