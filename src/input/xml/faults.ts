import { htmlEntities } from '../../platform/libraries';
import { XML_NAME } from '../../tree/names';
import type { Source } from '../../tree/source';
import { codePointOf, cut } from '../../tree/visible-text';
import type { Fault } from '../parse-error';

export const BARE_AMPERSAND: Fault = {
  reason: 'an "&" starts no entity reference',
  fix: 'Write a literal ampersand as &amp;.',
};
export const LESS_THAN_IN_VALUE: Fault = {
  reason: 'an attribute value holds a "<"',
  fix: 'Write it as &lt;, or close the quote that is open before it.',
};
export const CDATA_END_IN_TEXT: Fault = { reason: 'text holds "]]>"', fix: 'Write it as ]]&gt;.' };
export const LATE_DECLARATION: Fault = {
  reason: 'the XML declaration is not at the very start',
  fix: 'Remove what stands before it. Even a blank line makes parsers refuse the document.',
};
const OUTSIDE_ROOT: Fault = {
  reason: 'text stands outside the root element',
  fix: 'Remove it, or pass { fragment: true } to allow text at the top level.',
};

export function forbiddenCharacter(character: string): Fault {
  const fix =
    character === '\0'
      ? 'If this is UTF-16 that was read as UTF-8, pass the bytes instead.'
      : 'Remove it, or encode the data, for example as Base64.';
  return { reason: `XML forbids the character ${codePointOf(character)}`, fix };
}

export function duplicateAttribute(name: string): Fault {
  return { reason: `the attribute ${name} is given twice`, fix: 'Remove the duplicate.' };
}

export function undeclaredEntity(name: string): Fault {
  const html = htmlEntities().decodeHTMLStrict(`&${name};`);
  const fix =
    html === `&${name};`
      ? 'Declare it in the doctype, or write a literal ampersand as &amp;.'
      : `That name is HTML's. In XML write ${[...html].map((part) => `&#${part.codePointAt(0)};`).join('')}, or compare the document as HTML.`;
  return { reason: `the entity &${name}; is not declared`, fix };
}

/** Where `saxes` gave up. */
export interface Stop {
  readonly message: string;
  readonly source: Source;
  /** The start of the text or markup that was being read. */
  readonly start: number;
  /** Just past the last character that was read. */
  readonly end: number;
  /** The innermost element that has not been closed properly. */
  readonly open: { readonly name: string; readonly offset: number } | null;
}

const FIXES: readonly (readonly [message: RegExp, fix: string])[] = [
  [/^unquoted attribute/, 'Put the value in straight quotes.'],
  [
    /^attribute without value/,
    'In XML each attribute has a value, as in checked="checked". For HTML, use the HTML assertions.',
  ],
  [/^no whitespace between/, 'Add a space, or write a quote inside the value as &quot;.'],
  [/in tag name/, 'Write a literal "<" as &lt;. A name holds letters, digits, ".", "-" and "_".'],
  [/in attribute name/, 'Look for a tag or a quote that is not closed before this point.'],
  [/^malformed comment/, 'A comment cannot hold "--".'],
  [/^malformed character entity/, 'A reference such as &#233; or &#xE9; must stand for a character that XML allows.'],
  [
    /^incorrect syntax/,
    'After "<!" comes "--", "[CDATA[" or "DOCTYPE" in capitals. For HTML, use the HTML assertions.',
  ],
  [/doctype/, 'A document has at most one doctype, before its root element.'],
  [/^unexpected end/, 'The document may be cut short.'],
  [/root element/, 'Add an element.'],
  [/declaration|version|encoding|standalone|^expected/, 'A declaration reads <?xml version="1.0" encoding="UTF-8"?>.'],
];

function tagFault({ message, source, start, end, open }: Stop): [Fault, number] {
  const closing = cut(source.text.slice(start, end), 0, 80);
  if (!open) return [{ reason: `${closing} closes nothing`, fix: 'Remove it, or add its start tag.' }, start];
  const { line, column } = source.positionAt(open.offset);
  const opened = `<${open.name}> from ${line}:${column}`;
  return message.startsWith('unclosed')
    ? [
        {
          reason: `the document ends while ${opened} is open`,
          fix: `It may be cut short. If not, add </${open.name}>.`,
        },
        end,
      ]
    : [
        { reason: `${closing} does not close ${opened}`, fix: `Add </${open.name}> before it, or correct the name.` },
        start,
      ];
}

function outsideRootFault(text: string, start: number): [Fault, number] {
  const offset = start + Math.max(0, text.slice(start).search(/[^ \t\r\n]/));
  if (text.includes('<')) return [OUTSIDE_ROOT, offset];
  const fix = /^\s*&lt;/.test(text)
    ? 'It looks escaped: unescape it once.'
    : 'Check that this is the value you meant to compare.';
  return [{ reason: /^\s*[[{]/.test(text) ? 'it looks like JSON' : 'it holds no markup', fix }, offset];
}

/** Turns a complaint of `saxes` into the cause, the place and the likely fix. */
export function diagnose(stop: Stop): [fault: Fault, offset: number] {
  const { message, start, end } = stop;
  const { text } = stop.source;
  // After a bare ampersand saxes reads on to the next semicolon, however far, and complains there.
  const bare = new RegExp(`&(?!#?(?:${XML_NAME}|\\w+);)`, 'u').exec(text.slice(start));
  if (bare && !/^<[!?]/.test(text.slice(start, start + 2)) && start + bare.index < end)
    return [BARE_AMPERSAND, start + bare.index];

  if (/^(unclosed|unexpected close|unmatched clos)/.test(message)) return tagFault(stop);
  if (message.startsWith('text data outside')) return outsideRootFault(text, start);
  if (message.includes('start of the document')) return [LATE_DECLARATION, start];
  if (message.includes('"]]>"')) return [CDATA_END_IN_TEXT, end - 3];
  if (message === 'disallowed character.') {
    return [text[end - 1] === '<' ? LESS_THAN_IN_VALUE : forbiddenCharacter(text[end - 1]), end - 1];
  }
  if (message === 'undefined entity.') {
    const offset = text.lastIndexOf('&', end - 1);
    return [undeclaredEntity(text.slice(offset + 1, end - 1)), offset];
  }
  if (message.includes('must contain a root') && start < text.length && /^<[^!?]/.test(text.slice(start, start + 2))) {
    return [{ reason: 'the document ends inside a tag', fix: 'It may be cut short.' }, end];
  }
  if (message.includes('only one root')) {
    return [
      { reason: 'a second root element starts', fix: 'Wrap both in one element, or pass { fragment: true }.' },
      start,
    ];
  }
  const fix = FIXES.find(([pattern]) => pattern.test(message))?.[1] ?? 'Correct the markup at the caret.';
  return [{ reason: cut(message, 0, 200).replace(/\.$/, ''), fix }, end - 1];
}
