// The assertion behind `toBeValidXml`. The work is done in src/validate, which loads on the first call.
import type { Markup } from '../../input/input';
import { visible } from '../../tree/visible-text';
import { validate } from '../../validate/validate';
import { assertionSettings } from '../compare';
import type { Assertion, Explanation } from './verdict';

export const validXml: Assertion<[schema?: Markup | readonly Markup[]]> = (defaults, received, ...args) => {
  const { limits } = assertionSettings('xml', [defaults.xml]);
  const [schema] = args;
  // `undefined` and an empty list are refused as schemas. They are more likely a slip than a wish for the document's own.
  const list: readonly unknown[] = Array.isArray(schema) && schema.length > 0 ? schema : [schema];
  const { isValid, file, describe } = validate(received, args.length === 0 ? null : list, limits);
  const explain = (): Explanation =>
    isValid
      ? { message: `The XML is valid against the schema, and should not be.\n\n${describe()}`.trimEnd() }
      : { title: `The XML${file ? ` in ${visible(file)}` : ''} is not valid`, message: describe() };
  return { pass: isValid, explain };
};
