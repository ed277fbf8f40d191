import { XmlUsageError } from '../../errors';
import type { Markup } from '../../input/input';
import type { Language } from '../../tree/node';
import type { CompareMatcher } from '../builder/compare-matcher';
import { stateOf } from '../builder/configurable';
import { compareWith, type HtmlOptions, type XmlOptions } from '../builder/diff-builder';
import { assertionSettings, withLayers } from '../compare';
import { RunDiff } from '../diff';
import type { Assertion, Verdict } from './verdict';

type Options = XmlOptions | HtmlOptions;
type Comparing = Assertion<[control: unknown, options?: Options]>;
type XmlAssertion = Assertion<[control: Markup | CompareMatcher, options?: XmlOptions]>;
type HtmlAssertion = Assertion<[control: Markup, options?: HtmlOptions]>;

interface Kind {
  readonly language: Language;
  /** Options that the assertion sets whatever the call says. */
  readonly fixed?: Options;
  readonly within?: boolean;
  readonly failed: string;
  readonly passed: string;
}

function comparing({ language, fixed, within = false, failed, passed }: Kind): Comparing {
  return (defaults, received, control: unknown, options?: Options): Verdict => {
    let state = stateOf(control);
    if (state) {
      if (language === 'html')
        throw new XmlUsageError('isSimilarTo and isIdenticalTo compare XML. Pass the HTML itself.');
      // A matcher brings its own settings, and XMLUnit's meaning of similar and identical.
      const matcher = withLayers(control as CompareMatcher, [options]);
      state = stateOf(fixed?.check ? matcher.checkForIdentical() : withLayers(matcher, [fixed]));
    }
    const settings = state?.settings ?? assertionSettings(language, [defaults[language], options, fixed]);
    const call = { ...settings.call, fixed };
    const diff = new RunDiff(compareWith(state ? state.control : control, received, { ...settings, within, call }));
    if (diff.hasDifferences()) return { pass: false, explain: () => ({ title: failed, ...diff.report() }) };
    return { pass: true, explain: () => ({ message: `${passed}, and should not:\n\n${diff.report().expected}` }) };
  };
}

export const similarXml: XmlAssertion = comparing({
  language: 'xml',
  failed: 'The XML is not similar',
  passed: 'The XML matches this control',
});

export const identicalXml: XmlAssertion = comparing({
  language: 'xml',
  fixed: { check: 'identical' },
  failed: 'The XML is not identical',
  passed: 'The XML matches this control exactly',
});

export const similarHtml: HtmlAssertion = comparing({
  language: 'html',
  failed: 'The HTML is not similar',
  passed: 'The HTML matches this control',
});

export const htmlStructure: HtmlAssertion = comparing({
  language: 'html',
  fixed: { structure: true },
  failed: 'The HTML departs from the template',
  passed: 'The HTML has this structure',
});

function containing(language: Language): Comparing {
  const subject = `The ${language.toUpperCase()}`;
  return comparing({
    language,
    // A piece of HTML cannot say that it lies in SVG or MathML.
    fixed: language === 'html' ? { subset: true, ignoreNamespaces: true } : { subset: true },
    within: true,
    failed: `${subject} does not contain it`,
    passed: `${subject} contains this`,
  });
}

export const containXml: XmlAssertion = containing('xml');
export const containHtml: HtmlAssertion = containing('html');
