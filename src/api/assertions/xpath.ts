import { XmlUsageError } from '../../errors';
import { withRepairNote } from '../../hints/repair-note';
import { describeValue } from '../../input/describe-value';
import { isHtmlNode } from '../../input/input';
import { load } from '../../input/load';
import type { Settings } from '../../options/settings';
import { booleanOf, entriesOf } from '../../options/values';
import { withoutLayout } from '../../tree/layout';
import { collapseSpace } from '../../tree/whitespace';
import type { HtmlOptions, XmlOptions } from '../builder/diff-builder';
import { assertionSettings } from '../compare';
import type { Defaults } from '../defaults';
import type { Assertion } from './verdict';
import { explainAbsence, explainPresence } from './xpath-message';
import { selectIn, tidyOf, type Selection } from './xpath-selection';
import { expectationOf, type Expectation, type XPathValue } from './xpath-value';

const XML_OPTIONS = ['namespaces', 'ignoreNamespaces', 'numericTolerance', 'fragment', 'entities', 'limits'] as const;
const HTML_OPTIONS = ['formState', 'shadowDom'] as const;
const OPTIONS = [...XML_OPTIONS, ...HTML_OPTIONS, 'whitespace', 'html'];
export const SELECT_OPTIONS = OPTIONS.filter((name) => name !== 'numericTolerance');

/**
 * The options of `toHaveXPath`.
 *
 * @example
 * expect('<ul><li>tea</ul>').toHaveXPath('//li', 'tea', { html: true });
 */
export interface XPathOptions
  extends Pick<XmlOptions, (typeof XML_OPTIONS)[number]>, Pick<HtmlOptions, (typeof HTML_OPTIONS)[number]> {
  /** Which whitespace counts. Here all of it does by default. */
  readonly whitespace?: XmlOptions['whitespace'] | HtmlOptions['whitespace'];
  /** Read the document as HTML. That is the default for a node of an HTML DOM. */
  readonly html?: boolean;
}

type XPathArguments = [path: string, value?: XPathValue, options?: XPathOptions];

function checkToleranceApplies(expectation: Expectation | null): void {
  const isEmptyList = expectation?.form === 'list' && expectation.tests.length === 0;
  if (isEmptyList || expectation?.tests.some(({ plain }) => plain !== undefined)) return;
  throw new XmlUsageError(
    'The option numericTolerance needs a number or a string as the value. It does not apply inside the path, or to a matcher.',
  );
}

/** Whether a selection holds what the negated form denies, if only in one node. */
function shows(selection: Selection, expectation: Expectation | null): boolean {
  if (!expectation) return selection.isTrue;
  const texts = selection.texts();
  return expectation.form === 'each' ? texts.some(expectation.tests[0].accepts) : expectation.accepts(texts);
}

/** The selection as a reader may take it: with the texts that `tidy` makes, and under each binding of a prefix. */
function readingsOf(selection: Selection, tidy: ((text: string) => string) | null): Selection[] {
  const selections = [selection, selection.underAllBindings()].filter((each) => each !== null);
  return selections.flatMap((each) => {
    if (!tidy) return [each];
    const texts = each.texts().map(tidy);
    return [each, { ...each, texts: () => texts }];
  });
}

/** Checks the arguments of a call with a path. The language follows from the option `html`, or else from the input. */
export function pathSettings(
  defaults: Defaults,
  input: unknown,
  path: unknown,
  options: unknown,
  known: readonly string[],
): Settings {
  if (typeof path !== 'string' || path.trim() === '')
    throw new XmlUsageError(`The path must be an XPath, but it is ${describeValue(path)}.`);
  const { html = isHtmlNode(input), ...own } = Object.fromEntries(entriesOf(options, known));
  const language = booleanOf('html', html) ? 'html' : 'xml';
  return assertionSettings(language, [defaults[language], own]);
}

export const xpath: Assertion<XPathArguments> = (defaults, received, path, value, options = {}) => {
  const settings = pathSettings(defaults, received, path, options, OPTIONS);
  const { language } = settings;
  const leniency = { tolerance: settings.tolerance, tidy: tidyOf(settings) };
  const expectation = value === undefined ? null : expectationOf(value, leniency);
  if (options.numericTolerance !== undefined) checkToleranceApplies(expectation);

  const input = load(received, 'test', language, settings.limits);
  const selection = selectIn(input, path, settings);
  const pass = expectation ? expectation.accepts(selection.texts()) : selection.isTrue;
  // A call that sets `whitespace`, or that passes a matcher, says itself which whitespace it means.
  const isAboutWords =
    options.whitespace === undefined && expectation?.tests.some(({ plain }) => typeof plain === 'string');
  const tidy = !isAboutWords ? null : language === 'html' ? collapseSpace : withoutLayout;
  const showing = pass ? selection : readingsOf(selection, tidy).find((each) => shows(each, expectation));
  return {
    pass,
    failsBothWays: !pass && showing !== undefined,
    explain(negated = pass) {
      const explanation = negated
        ? explainPresence(showing ?? selection, expectation)
        : explainAbsence(selection, expectation);
      return withRepairNote(explanation, input, language);
    },
  };
};
