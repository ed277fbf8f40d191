import { XmlParseError, XmlUsageError } from '../../errors';
import { refuseRepairs } from '../../input/html/repairs';
import { contentOf, inputOf } from '../../input/input';
import type { Limits } from '../../input/limits';
import { load } from '../../input/load';
import { needsDtd } from '../../input/parse-error';
import { entriesOf } from '../../options/values';
import { Markers } from '../../placeholders/markers';
import { checkXml } from '../../run/parse';
import type { XmlOptions } from '../builder/diff-builder';
import { assertionSettings } from '../compare';
import type { Assertion, Verdict } from './verdict';

const OPTIONS = ['fragment', 'namespaces', 'entities', 'limits'] as const;

export type WellFormedOptions = Pick<XmlOptions, (typeof OPTIONS)[number]>;

/** Takes a part out of its archive, since a damaged archive is no verdict on the part. */
function unpacked(received: unknown, limits: Limits): unknown {
  const content = contentOf(received);
  return content?.kind === 'lazy' ? inputOf(content.read({ side: 'test', file: null, limits })) : received;
}

/** `read` throws an `XmlParseError` for what is not well-formed. */
function verdictOf(language: string, read: () => void): Verdict {
  try {
    read();
    return { pass: true, explain: () => ({ message: `The ${language} is well-formed, and should not be.` }) };
  } catch (error) {
    if (!(error instanceof XmlParseError) || needsDtd(error)) throw error;
    return { pass: false, explain: () => ({ message: error.message }) };
  }
}

export const wellFormedXml: Assertion<[options?: WellFormedOptions]> = (defaults, received, options = {}) => {
  entriesOf(options, OPTIONS);
  const settings = assertionSettings('xml', [defaults.xml, options]);
  const source = unpacked(received, settings.limits);
  return verdictOf('XML', () => checkXml(load(source, 'test', 'xml', settings.limits), settings));
};

export const wellFormedHtml: Assertion<[options?: Pick<WellFormedOptions, 'limits'>]> = (
  defaults,
  received,
  options = {},
) => {
  entriesOf(options, ['limits']);
  const { limits } = assertionSettings('html', [defaults.html, options]);
  const source = unpacked(received, limits);
  return verdictOf('HTML', () => {
    const input = load(source, 'test', 'html', limits);
    const { text } = new Markers(input, 'html', null);
    if (text === null) {
      throw new XmlUsageError(
        'A DOM is already repaired, so it cannot be checked for well-formedness. Pass the text that was parsed.',
        'test',
      );
    }
    refuseRepairs(text, input.origin);
  });
};
