import { answerOf } from '../input/callbacks';
import { trimSpace } from '../tree/whitespace';
import { isIsoDateTime } from './calendar';
import { compileDatePattern } from './date-pattern';
import type { Syntax } from './syntax';
import { isNumber } from './value-test';

/** `whole` says that the placeholder stands for the entire value, not for a stretch inside other text. */
export type Accepts = (value: string, whole: boolean) => boolean;

export const acceptsAnything: Accepts = () => true;

function padded(test: (value: string) => boolean): Accepts {
  return (value, whole) => test(whole ? trimSpace(value) : value);
}

function regexTest(source: string): Accepts {
  // Java's leading flags, as in (?i), are common in XMLUnit's recipes.
  const [inline = '', flags = ''] = /^\(\?([ims]+)\)/.exec(source) ?? [];
  const regex = new RegExp(source.slice(inline.length), /\\[pP]\{|\\u\{/.test(source) ? `${flags}u` : flags);
  return padded((value) => regex.test(value));
}

function withoutArgument(accepts: Accepts): (argument: string) => Accepts {
  return (argument) => {
    if (argument !== '') throw new Error('it takes no argument');
    return accepts;
  };
}

const BUILT_IN: Readonly<Record<string, (argument: string) => Accepts>> = {
  ignore: withoutArgument(acceptsAnything),
  anyContent: withoutArgument(acceptsAnything),
  isNumber: withoutArgument(padded(isNumber)),
  matchesRegex: (source) => (source === '' ? () => false : regexTest(source)),
  isDateTime: (pattern) => padded(pattern === '' ? isIsoDateTime : compileDatePattern(pattern)),
};

export function keywordsOf(syntax: Syntax): string[] {
  return [...Object.keys(BUILT_IN), ...Object.keys(syntax.handlers)];
}

/** The test that a known keyword stands for. It throws if the argument is broken. */
export function compileKeyword(keyword: string, argument: string | null, syntax: Syntax): Accepts {
  const text = trimSpace(argument ?? '');
  if (!Object.hasOwn(syntax.handlers, keyword)) return BUILT_IN[keyword](text);
  const args = text === '' ? [] : text.split(syntax.argsSeparator).map(trimSpace);
  return (value) => answerOf(syntax.handlers[keyword](value, ...args), `The handler of ${keyword}`);
}
