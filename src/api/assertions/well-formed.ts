import { XmlParseError } from '../../errors';
import { load } from '../../input/load';
import { parse } from '../../normalize/prepare';
import type { XmlOptions } from '../builder/diff-builder';
import { assertionSettings } from '../compare';
import { entriesOf } from '../options/values';
import type { Assertion } from './verdict';

export type WellFormedOptions = Pick<XmlOptions, 'fragment' | 'limits'>;

export const wellFormedXml: Assertion<[options?: WellFormedOptions]> = (defaults, received, options = {}) => {
  entriesOf(options, ['fragment', 'limits']);
  const { limits, fragment } = assertionSettings('xml', [defaults.xml, options]);
  try {
    parse(load(received, 'test', 'xml', limits), 'xml', fragment);
    return { pass: true, explain: () => ({ message: 'The XML is well-formed, and should not be.' }) };
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    return { pass: false, explain: () => ({ message: error.message }) };
  }
};
