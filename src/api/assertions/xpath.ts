import { XmlUsageError } from '../../errors';
import { describeValue, isObject, isPlainObject } from '../../input/describe-value';
import { isHtmlNode } from '../../input/input';
import { load } from '../../input/load';
import { prepare } from '../../normalize/prepare';
import { isNumber, valueTestOf, type ValueMatcher, type ValueTest } from '../../placeholders/value-test';
import { compileSelection, compileXPath, pathContext } from '../../query/select';
import { characterNotes } from '../../report/characters';
import { textOf, type TreeNode } from '../../tree/node';
import { withinTolerance } from '../../tree/numbers';
import { pathOf } from '../../tree/path';
import { counted, quoted, visible } from '../../tree/visible-text';
import { trimSpace } from '../../tree/whitespace';
import type { XmlOptions } from '../builder/diff-builder';
import { assertionSettings } from '../compare';
import { XMLUNIT_SETTINGS } from '../options/apply';
import { prepareRules } from '../options/rules';
import { booleanOf, entriesOf } from '../options/values';
import type { Assertion, Explanation } from './verdict';
import { listed, trailOf } from './xpath-trail';

type Scalar = string | number | boolean | ValueMatcher;

/** What a path should give. One value must fit every selected node; a list fits them one by one, in document order. */
export type XPathValue = Scalar | readonly Scalar[];

export interface XPathOptions extends Pick<
  XmlOptions,
  'namespaces' | 'ignoreNamespaces' | 'whitespace' | 'numericTolerance' | 'fragment' | 'limits'
> {
  /** Read the document as HTML. That is the default for a node of an HTML DOM. */
  readonly html?: boolean;
}

type XPathArguments = [path: string, value?: XPathValue, options?: XPathOptions];

const OPTIONS = ['namespaces', 'ignoreNamespaces', 'whitespace', 'numericTolerance', 'fragment', 'limits', 'html'];

function testFor(value: unknown, tolerance: number | null): ValueTest {
  if (typeof value === 'string')
    return {
      label: quoted(value),
      accepts: (text) => text === value || (tolerance !== null && withinTolerance(value, text, tolerance)),
    };
  if (typeof value === 'boolean')
    return {
      label: String(value),
      accepts: (text) => [String(value), String(Number(value))].includes(trimSpace(text)),
    };
  if (typeof value === 'number') {
    const accepts = (text: string): boolean =>
      text === String(value) ||
      (isNumber(text) && withinTolerance(String(value), text.replace(/\.$/, ''), tolerance ?? 0));
    return { label: String(value), accepts: (text) => accepts(trimSpace(text)) };
  }
  const test = valueTestOf(value);
  if (test) return { ...test, label: visible(test.label) };
  const advice = isPlainObject(value) ? ' Options come third: pass undefined as the value.' : '';
  throw new XmlUsageError(
    `The value for an XPath is a string, number, boolean, RegExp, predicate, asymmetric matcher or a list, but it is ${describeValue(value)}.${advice}`,
  );
}

function foundLines(nodes: readonly TreeNode[]): string[] {
  return listed(nodes, 10, (node) => `${visible(pathOf(node))}  ${quoted(textOf(node))}`);
}

/** Says how the texts that a path gave fall short of `tests`. A single test stands for all of them. */
function mismatch(
  value: unknown,
  tests: readonly ValueTest[],
  texts: readonly string[],
  nodes: readonly TreeNode[],
): Omit<Explanation, 'title'> {
  const isList = Array.isArray(value);
  const fits = texts.map((text, i) => (isList ? tests[i] : tests[0])?.accepts(text) ?? false);
  const first = fits.indexOf(false);
  const wanted: unknown = isList ? (value as unknown[])[first] : value;
  const lines = [
    `expected  ${isList ? `${counted(tests.length, 'node')}: ` : ''}${tests
      .slice(0, 10)
      .map(({ label }) => label)
      .join(', ')}${tests.length > 10 ? ', …' : ''}`,
    ...(nodes.length === 0
      ? [`received  ${quoted(texts[0])}`]
      : [`received  ${counted(nodes.length, 'node')}:`, ...foundLines(first < 10 ? nodes : nodes.slice(first))]),
    ...(typeof wanted === 'string' && first >= 0 ? characterNotes(wanted, texts[first]) : []),
    ...(!isList && texts.length > 1
      ? ['One value must fit every selected node. Pass a list, or narrow the path.']
      : []),
  ];
  if (!isList) return { message: lines.join('\n') };
  const actual = texts.map((text, i) => (fits[i] ? tests[i].label : quoted(text)));
  return { message: lines.join('\n'), expected: tests.map(({ label }) => label).join('\n'), actual: actual.join('\n') };
}

export const xpath: Assertion<XPathArguments> = (defaults, received, path, value, options = {}) => {
  if (typeof path !== 'string' || path === '')
    throw new XmlUsageError(`The first argument must be an XPath, but it is ${describeValue(path)}.`);
  const { html = isHtmlNode(received), ...own } = Object.fromEntries(entriesOf(options, OPTIONS));
  const language = booleanOf('html', html) ? 'html' : 'xml';
  const { limits, fragment, namespaces, ignoreNamespaces, tolerance, whitespace } = assertionSettings(language, [
    defaults[language],
    own,
  ]);
  const tests =
    value === undefined ? null : (Array.isArray(value) ? value : [value]).map((each) => testFor(each, tolerance));

  // As in XPath's own model, text and CDATA join, and whitespace stays unless an option says otherwise.
  const rules = {
    ...prepareRules({ ...XMLUNIT_SETTINGS, language, fragment, namespaces, whitespace }),
    joinCdata: true,
  };
  const [document] = prepare([load(received, 'test', language, limits)], rules).documents;
  const context = pathContext([document], namespaces, ignoreNamespaces);
  // For HTML the path may be a CSS selector, but a call such as count(//li) is not one.
  const compile = language === 'html' && !/^[\w-]+\(/.test(path) ? compileSelection : compileXPath;
  const result = compile(path, context)(document);
  const nodes = Array.isArray(result) ? result : [];
  const texts = Array.isArray(result) ? result.map(textOf) : [String(result)];

  let pass = isObject(result) ? nodes.length > 0 : Boolean(result);
  if (tests && Array.isArray(value))
    pass = tests.length === texts.length && tests.every((test, i) => test.accepts(texts[i]));
  else if (tests) pass = texts.length > 0 && texts.every(tests[0].accepts);

  const shown = visible(path);
  const explain = (): Explanation => {
    if (pass)
      return {
        message: [
          `${shown} matches, and should not:`,
          ...(isObject(result) ? foundLines(nodes) : [`  ${quoted(texts[0])}`]),
        ].join('\n'),
      };
    if (texts.length === 0)
      return { message: [`${shown} selects nothing.`, '', ...trailOf(path, document, context)].join('\n') };
    if (!tests) return { message: `${shown} gives ${quoted(texts[0])}, which counts as false.` };
    const { message, ...sides } = mismatch(value, tests, texts, nodes);
    return { message: `${shown} has another value.\n\n${message}`, ...sides };
  };
  return { pass, explain };
};
