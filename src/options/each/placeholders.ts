import { isPlainObject } from '../../input/describe-value';
import { DEFAULT_SYNTAX, type PlaceholderOptions, type Syntax } from '../../placeholders/syntax';
import { switchFlag } from '../kinds';
import type { Option } from '../option';
import { entriesOf, wrongValue } from '../values';

function syntaxOf(value: unknown, current: Syntax | null): Syntax | null {
  const base = current ?? DEFAULT_SYNTAX;
  if (typeof value === 'boolean') return value ? base : null;
  if (!isPlainObject(value))
    throw wrongValue('placeholders', 'true, false, or an object with delimiters and handlers', value);
  const { handlers = {}, ...delimiters } = Object.fromEntries(
    entriesOf(value, Object.keys(DEFAULT_SYNTAX), 'placeholders'),
  );
  for (const [name, delimiter] of Object.entries(delimiters)) {
    if (typeof delimiter !== 'string' || delimiter === '')
      throw wrongValue(`placeholders.${name}`, 'a string that is not empty', delimiter);
  }
  if (!isPlainObject(handlers))
    throw wrongValue('placeholders.handlers', 'an object of functions by keyword', handlers);
  for (const [keyword, handler] of Object.entries(handlers)) {
    if (!/^[\w.-]+$/.test(keyword) || keyword.startsWith('xmlunit.'))
      throw wrongValue('placeholders.handlers', 'plain words as its keys, such as isEven', keyword);
    if (typeof handler !== 'function') throw wrongValue(`placeholders.handlers.${keyword}`, 'a function', handler);
  }
  return { ...base, ...delimiters, handlers: { ...base.handlers, ...(handlers as Syntax['handlers']) } };
}

/** `false` makes `${xmlunit.…}` plain text. An object changes the delimiters or adds keywords. */
export const placeholders: Option<boolean | PlaceholderOptions> = {
  initial: { placeholders: null },
  apply: (value, settings) => ({ placeholders: syntaxOf(value, settings.placeholders) }),
  flags: { 'no-placeholders': switchFlag('read ${xmlunit.…} in EXPECTED as plain text', false) },
};
