import { XmlUsageError } from '../../errors';
import type { Settings } from '../../options/settings';
import type { Language } from '../../tree/node';
import type { CompareMatcher } from '../builder/compare-matcher';
import { stateOf } from '../builder/configurable';
import type { HtmlOptions, XmlOptions } from '../builder/diff-builder';
import { assertionSettings, withLayers } from '../compare';

type Options = XmlOptions | HtmlOptions;

function checkAgainst(fixed: Options, options: Options): void {
  for (const [name, value] of Object.entries(fixed)) {
    const given = options[name as keyof Options];
    if (given === undefined || given === value) continue;
    throw new XmlUsageError(
      `In this assertion the option ${name} is always ${JSON.stringify(value)}. Leave it out, or use the assertion for similar documents.`,
    );
  }
}

/** The control and the settings that one call of an assertion asks for. The assertion itself stands for `fixed`. */
export function callOf(
  language: Language,
  control: unknown,
  defaults: Options | undefined,
  options: Options | undefined,
  fixed?: Options,
): { control: unknown; settings: Settings } {
  let call = stateOf(control);
  if (call) {
    if (language === 'html')
      throw new XmlUsageError('isSimilarTo and isIdenticalTo compare XML. Pass the HTML itself.');
    // A matcher brings its own settings, and XMLUnit's meaning of similar and identical.
    const matcher = withLayers(control as CompareMatcher, [options]);
    call = stateOf(fixed?.check ? matcher.checkForIdentical() : matcher);
  }
  const settings = call?.settings ?? assertionSettings(language, [defaults, options, fixed]);
  if (fixed && options) checkAgainst(fixed, options);
  return { control: call ? call.control : control, settings: { ...settings, call: { ...settings.call, fixed } } };
}
