/** What is read from a live DOM besides its markup. */
export interface LiveParts {
  readonly formState: boolean;
  readonly shadowDom: boolean;
}
