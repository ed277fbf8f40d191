import { XmlUsageError } from '../../errors';
import type { Markup } from '../../input/input';
import { load } from '../../input/load';
import { XMLUNIT_SETTINGS, type OptionsOf } from '../../options/apply';
import type { Settings } from '../../options/settings';
import { asCallOf } from '../../platform/stack';
import { run, type Run } from '../../run/run';
import { RunDiff, type Diff } from '../diff';
import { isMapCall, takeOnly } from './arguments';
import { Configurable, copyOf, stateOf, withState } from './configurable';

interface ReachesBuilder {
  /** Reaches the whole builder: `(builder) => builder.withNodeFilter(…)`. It runs after the other options. */
  readonly configure?: (builder: DiffBuilder) => DiffBuilder;
}

/**
 * What may differ between two XML documents.
 *
 * @example
 * expect(feed).toBeSimilarXml(control, { ignoreOrder: true, ignore: '//updated' });
 */
export interface XmlOptions extends OptionsOf<'xml'>, ReachesBuilder {}

/**
 * What may differ between two pieces of HTML.
 *
 * @example
 * expect(page).toBeSimilarHtml(control, { ignore: '.ad', ignoreAttributes: [/^data-/] });
 */
export interface HtmlOptions extends OptionsOf<'html'>, ReachesBuilder {}

export function compareWith(control: unknown, test: unknown, settings: Settings): Run {
  const { language, limits } = settings;
  return run([load(control, 'control', language, limits), load(test, 'test', language, limits)], settings);
}

export function builderWith(control: unknown, settings: Settings): DiffBuilder {
  return withState(DiffBuilder.prototype, { control, test: null, settings, throws: false });
}

/**
 * XMLUnit's builder. With nothing set it finds what XMLUnit 2 finds. It is immutable, so a half-built one can be shared.
 *
 * @example
 * const diff = DiffBuilder.compare(control).withTest(test).checkForSimilar().ignoreWhitespace().build();
 */
export class DiffBuilder extends Configurable<XmlOptions | HtmlOptions> {
  private constructor() {
    super();
    throw new XmlUsageError('Start with DiffBuilder.compare(control).');
  }

  /** Starts with the control, the expected document. */
  static compare(control: Markup): DiffBuilder {
    if (!isMapCall(arguments)) takeOnly('DiffBuilder.compare', 1, arguments, 'Go on with withTest and withOptions.');
    return builderWith(control, XMLUNIT_SETTINGS);
  }

  /** Sets the test, the actual document. */
  withTest(test: Markup): this {
    if (!isMapCall(arguments)) takeOnly('withTest', 1, arguments, 'Options go in withOptions.');
    return copyOf(this, { test: [test] });
  }

  /** Reads and compares the two documents. */
  build(): Diff {
    takeOnly('build', 0, arguments, 'Options go in withOptions.');
    const { control, test, settings } = stateOf(this);
    if (!test)
      throw new XmlUsageError(
        'There is no test document. Call withTest before build, and use the builder that it returns.',
      );
    return asCallOf(DiffBuilder.prototype.build, () => new RunDiff(compareWith(control, test[0], settings)));
  }
}
