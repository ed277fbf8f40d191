import type { Markup } from '../../input/input';
import type { Language } from '../../tree/node';
import type { CompareMatcher } from '../builder/compare-matcher';
import { compareWith, type HtmlOptions, type XmlOptions } from '../builder/diff-builder';
import { RunDiff } from '../diff';
import { callOf } from './call';
import type { Assertion, Verdict } from './verdict';

type Options = XmlOptions | HtmlOptions;
type Comparing = Assertion<[control: unknown, options?: Options]>;
type XmlAssertion = Assertion<[control: Markup | CompareMatcher, options?: XmlOptions]>;
type HtmlAssertion = Assertion<[control: Markup, options?: HtmlOptions]>;

interface Kind {
  readonly language: Language;
  /** Options that the assertion stands for. A call that says otherwise is refused. */
  readonly fixed?: Options;
  readonly failed: string;
  readonly passed: string;
}

function comparing({ language, fixed, failed, passed }: Kind): Comparing {
  return (defaults, received, control: unknown, options?: Options): Verdict => {
    const call = callOf(language, control, defaults[language], options, fixed);
    const diff = new RunDiff(compareWith(call.control, received, call.settings));
    if (diff.hasDifferences()) return { pass: false, explain: () => ({ title: failed, ...diff.report() }) };
    return { pass: true, explain: () => ({ message: `${passed}, and should not:\n\n${diff.report().expected}` }) };
  };
}

export const similarXml: XmlAssertion = comparing({
  language: 'xml',
  failed: 'The XML is not similar',
  passed: 'The XML matches the expected document',
});

export const identicalXml: XmlAssertion = comparing({
  language: 'xml',
  fixed: { check: 'identical' },
  failed: 'The XML is not identical',
  passed: 'The XML matches the expected document exactly',
});

export const similarHtml: HtmlAssertion = comparing({
  language: 'html',
  failed: 'The HTML is not similar',
  passed: 'The HTML matches the expected document',
});

export const htmlStructure: HtmlAssertion = comparing({
  language: 'html',
  fixed: { structure: true },
  failed: 'The HTML departs from the template',
  passed: 'The HTML has this structure',
});
