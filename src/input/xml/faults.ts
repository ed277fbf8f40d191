import { htmlEntities } from '../../platform/libraries';
import type { Position } from '../../tree/source';
import { codePointOf, cut } from '../../tree/visible-text';
import type { Fault } from '../parse-error';
import { htmlAdviceForUnclosed, USE_HTML } from './html-advice';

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
export const STRAY_MARK: Fault = {
  reason: 'a stray byte order mark precedes the markup',
  fix: 'Remove it. Joining files often leaves one.',
};
export const NO_ROOT: Fault = { reason: 'it has no root element', fix: 'Add an element.' };
export const SECOND_ROOT: Fault = {
  reason: 'a second root element starts',
  fix: 'Wrap both in one element, or pass { fragment: true }.',
};
export const CUT_SHORT: Fault = { reason: 'it ends inside markup', fix: 'The document may be cut short.' };
export const ENDS_IN_TAG: Fault = { reason: 'the document ends inside a tag', fix: 'It may be cut short.' };

const AT_THE_CARET = 'Correct the markup at the caret.';

export const BAD_TAG_NAME: Fault = {
  reason: 'a tag name cannot hold this character',
  fix: 'Write a literal "<" as &lt;. A name holds letters, digits, ".", "-" and "_".',
};
export const BAD_ATTRIBUTE_NAME: Fault = {
  reason: 'an attribute name cannot hold this character',
  fix: 'Look for a tag or a quote that is not closed before this point.',
};
export const NO_VALUE: Fault = {
  reason: 'an attribute has no value',
  fix: `In XML each attribute has a value, as in checked="checked". ${USE_HTML}`,
};
export const UNQUOTED_VALUE: Fault = {
  reason: 'an attribute value is unquoted',
  fix: `Put the value in straight quotes. ${USE_HTML}`,
};
export const JOINED_ATTRIBUTES: Fault = {
  reason: 'no whitespace parts two attributes',
  fix: 'Add a space, or write a quote inside the value as &quot;.',
};
export const STRAY_SLASH: Fault = { reason: 'no ">" follows the "/" in a start tag', fix: AT_THE_CARET };
export const BAD_END_TAG: Fault = { reason: 'an end tag must hold a name and nothing else', fix: AT_THE_CARET };
export const BAD_TARGET: Fault = { reason: 'a processing instruction must start with a name', fix: AT_THE_CARET };
export const DASHES_IN_COMMENT: Fault = { reason: 'a comment is malformed', fix: 'A comment cannot hold "--".' };
export const UNKNOWN_MARKUP: Fault = {
  reason: '"<!" starts no comment, CDATA section or doctype',
  fix: `After "<!" comes "--", "[CDATA[" or "DOCTYPE" in capitals. ${USE_HTML}`,
};
export const MISPLACED_DOCTYPE: Fault = {
  reason: 'a doctype cannot stand here',
  fix: 'A document has at most one doctype, before its root element.',
};

export function badCharacterReference(number: string): Fault {
  return {
    reason: `&${cut(number, 0, 40)}; stands for no character of XML`,
    fix: 'A reference such as &#233; or &#xE9; must stand for a character that XML allows.',
  };
}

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

export function undeclaredPrefix(prefix: string, qname: string): Fault {
  return {
    reason: `the prefix "${prefix}" of ${qname} is not declared`,
    fix:
      `Add xmlns:${prefix}="…" to this element or one around it, or correct the prefix. ` +
      'For a part of a larger document, set the option fragment and bind the prefix in the option namespaces.',
  };
}

/** For an entity that the unread part of a DTD may declare. */
export function unknownEntity(name: string): Fault {
  const isHtml = htmlEntities().decodeHTMLStrict(`&${name};`) !== `&${name};`;
  const value = isHtml ? "'html'" : `{ ${/^\w+$/.test(name) ? name : `'${name}'`}: '…' }`;
  return {
    reason: `the entity &${name}; may be declared in its external DTD, which is not read`,
    fix: `To supply it, pass { entities: ${value} }.`,
    needsDtd: true,
  };
}

export function externalDeclarations(name: string): Fault {
  return {
    reason: `%${name}; is an external entity, and the declarations in it are not read`,
    fix: "Supply the entities that it declares with the option entities, such as { entities: 'html' }. It is then skipped.",
    needsDtd: true,
  };
}

export function externalEntity(name: string): Fault {
  return {
    reason: `&${name}; is an external entity`,
    fix: 'Nothing outside the document is ever read. Put the text in place of the reference.',
  };
}

export function undeclaredEntity(name: string): Fault {
  const html = htmlEntities().decodeHTMLStrict(`&${name};`);
  const fix =
    html === `&${name};`
      ? 'Declare it in the doctype, or write a literal ampersand as &amp;.'
      : `That name is HTML's. In XML write ${[...html].map((part) => `&#${part.codePointAt(0)};`).join('')}, or pass { entities: 'html' }. ${USE_HTML}`;
  return { reason: `the entity &${name}; is not declared`, fix };
}

export function inEntity(name: string, reason: string): Fault {
  return {
    reason: `the text of &${name}; is malformed (${reason})`,
    fix: 'Correct its declaration. An entity must close each element that it opens.',
  };
}

/** For text at the top level of `document`, which may be no XML at all. */
export function outsideRoot(document: string): Fault {
  if (document.includes('<')) return OUTSIDE_ROOT;
  const fix = /^\s*&lt;/.test(document)
    ? 'It looks escaped: unescape it once.'
    : 'Check that this is the value you meant to compare.';
  return { reason: /^\s*[[{]/.test(document) ? 'it looks like JSON' : 'it holds no markup', fix };
}

export interface OpenElement extends Position {
  readonly qname: string;
}

function unclosed(open: readonly OpenElement[]): { tag: string; endTag: string; htmlAdvice: string | undefined } {
  const { qname, line, column } = open.at(-1)!;
  return {
    tag: `<${qname}> from ${line}:${column}`,
    endTag: `</${qname}>`,
    htmlAdvice: htmlAdviceForUnclosed(open.map((element) => element.qname)),
  };
}

export function endsInside(open: readonly OpenElement[]): Fault {
  const { tag, endTag, htmlAdvice } = unclosed(open);
  return {
    reason: `the document ends while ${tag} is open`,
    fix: htmlAdvice ? `It may be cut short. ${htmlAdvice}` : `It may be cut short. If not, add ${endTag}.`,
  };
}

export function wrongEndTag(written: string, open: readonly OpenElement[]): Fault {
  const closing = cut(written, 0, 80);
  if (open.length === 0) return { reason: `${closing} closes nothing`, fix: 'Remove it, or add its start tag.' };
  const { tag, endTag, htmlAdvice } = unclosed(open);
  const closesOuter = open.some(({ qname }) => qname === written.slice(2, -1).trimEnd());
  return {
    reason: `${closing} does not close ${tag}`,
    fix: (closesOuter && htmlAdvice) || `Add ${endTag} before it, or correct the name.`,
  };
}

export function reservedTarget(target: string): Fault {
  if (target === 'xml') return LATE_DECLARATION;
  return {
    reason: `the instruction name "${target}" is reserved`,
    fix: 'A declaration starts with <?xml, in lower case.',
  };
}

export function colonInTarget(target: string): Fault {
  return { reason: `the instruction name "${target}" holds a colon`, fix: 'Rename it.' };
}

export function noSpaceAfterTarget(target: string): Fault {
  return { reason: `no space follows the instruction name "${target}"`, fix: 'Add one before the data.' };
}
