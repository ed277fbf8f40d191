import type { Fault } from '../parse-error';

// HTML that is read as XML is seldom well-formed. The cure is then another matcher, not another document.

export const USE_HTML = 'If this is HTML, use toBeSimilarHtml, compareHtml or another of the HTML matchers.';

const oneOf = (names: string): RegExp => new RegExp(`^(?:${names.replaceAll(' ', '|')})$`, 'i');
const ALWAYS_EMPTY = oneOf('br hr img wbr');
/** Empty in HTML, but other vocabularies give these names content, as RSS does with `link`. */
const EMPTY_IN_HTML = oneOf('area base col embed input link meta param source track');
const END_IS_OPTIONAL = oneOf('p li dt dd tr td th thead tbody tfoot option optgroup colgroup head body html');
const HTML_PARENT = oneOf(
  'a article aside audio b button details div dl em fieldset figure footer form h[1-6] header i label main map nav ' +
    'noscript object ol picture section select span strong table template ul video',
);

/** The advice for the last of these nested elements, if HTML would let it go without an end tag. */
export function htmlAdviceForUnclosed(qnames: readonly string[]): string | undefined {
  const name = qnames.at(-1)!;
  const isEmpty = (each: string): boolean => ALWAYS_EMPTY.test(each) || EMPTY_IN_HTML.test(each);
  const parent = qnames.slice(0, -1).findLast((each) => !isEmpty(each));
  const isInHtml = parent === undefined || HTML_PARENT.test(parent) || END_IS_OPTIONAL.test(parent);
  if (ALWAYS_EMPTY.test(name) || (isInHtml && isEmpty(name))) return `${USE_HTML} In XML, write <${name}/>.`;
  return isInHtml && END_IS_OPTIONAL.test(name) ? `${USE_HTML} In XML, each <${name}> needs an end tag.` : undefined;
}

/** Adds the advice to any fault of a document that starts as an HTML page does. */
export function withHtmlAdvice(fault: Fault, text: string): Fault {
  const isPage = /^\s*<(?:!doctype\s+html\s*>|html(?![^>]*xmlns)[\s>])/i.test(text.slice(0, 1000));
  return isPage && !fault.fix.includes(USE_HTML) ? { ...fault, fix: `${USE_HTML} ${fault.fix}` } : fault;
}
