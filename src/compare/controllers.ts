import type { ComparisonController } from './comparison';

/**
 * Ready-made comparison controllers. A stop takes effect only once a difference counts, so it never causes a pass.
 *
 * @example
 * builder.withComparisonController(ComparisonControllers.StopWhenDifferent);
 */
export const ComparisonControllers: Readonly<
  Record<'Default' | 'StopWhenDifferent' | 'StopWhenSimilar', ComparisonController>
> = Object.freeze({
  Default: () => false,
  StopWhenDifferent: ({ result }) => result === 'DIFFERENT',
  StopWhenSimilar: ({ result }) => result !== 'EQUAL',
});
