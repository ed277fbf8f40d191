/** What only HTML has among the rules for normalizing. */
export interface HtmlRules {
  /** Attribute values, style sheets and data scripts are put in canonical form. */
  readonly canonicalAttributes: boolean;
  readonly ignoreClasses: readonly (string | RegExp)[];
  readonly formState: boolean;
  /** Whether shadow roots are read. If `undefined`, they are when the control has one. */
  readonly shadowDom?: boolean;
  /** The control is a piece that is read as the content of an `svg` element, and so matches only SVG. */
  readonly controlIsSvg?: boolean;
  readonly structure: boolean;
  readonly compareAttributes: readonly (string | RegExp)[];
  readonly repeats: readonly string[];
  /** `repeats` is given, if only as an empty list. */
  readonly namesRepeats: boolean;
  readonly optional: readonly string[];
}
