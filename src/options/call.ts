/** How the user asked for a comparison, so that a hint can be written to fit. */
export interface Call {
  /** Where a further option would go: in an object, in `withOptions`, or among the flags. */
  readonly form: 'options' | 'builder' | 'command';
  /** The objects of options that it has already. */
  readonly layers?: readonly (object | undefined)[];
  /** The options that the assertion sets, whatever the call says. */
  readonly fixed?: object;
}
