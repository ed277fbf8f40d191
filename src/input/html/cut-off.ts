import type { DefaultTreeAdapterMap, Parser } from 'parse5';
import { Source } from '../../tree/source';
import type { Origin } from '../limits';
import { parseError } from '../parse-error';

/** The parser's errors for an end that comes too early: what the text ends in, and what would close that. */
const OPEN_PARTS: Readonly<Record<string, readonly [part: string, end: string]>> = {
  'eof-in-tag': ['a tag', '> or a closing quote'],
  'eof-in-comment': ['a comment', '-->'],
  'eof-in-doctype': ['the doctype', '>'],
  'eof-in-cdata': ['a CDATA section', ']]>'],
};

/** Makes `parser` throw if its text ends inside a tag or the like, where a browser drops all from there on. */
export function refuseCutOff(parser: Parser<DefaultTreeAdapterMap>, text: string, origin: Origin): void {
  const refuse = (code: string, offset: number): never => {
    const [part, end] = OPEN_PARTS[code];
    const fix = `A browser would not show the rest. The text is cut off, or it lacks ${end}.`;
    throw parseError(origin, { reason: `it ends inside ${part}`, fix }, new Source(text, origin.file), offset);
  };
  parser.onParseError = ({ code }) => {
    const name: string = code;
    if (name === 'eof-before-tag-name' && text.endsWith('</')) refuse('eof-in-tag', text.length - 2);
    if (name === 'eof-in-cdata') refuse(name, text.lastIndexOf('<![CDATA['));
    if (name === 'eof-in-element-that-can-contain-only-text') {
      // In a script or the like, the start of its own end tag is read as text.
      const start = text.lastIndexOf('</');
      const endTag = `</${parser.tokenizer.lastStartTagName}`;
      if (start >= 0 && endTag.startsWith(text.slice(start).toLowerCase())) refuse('eof-in-tag', start);
    }
    if (name in OPEN_PARTS) refuse(name, parser.tokenizer['currentToken']?.location?.startOffset ?? text.length);
  };
  // `<?…` and `<!…` are read as comments, and the end of the text closes them without an error.
  const { onComment } = parser;
  parser.onComment = (token) => {
    const { startOffset, endOffset } = token.location!;
    if (endOffset >= text.length && !text.endsWith('>')) refuse('eof-in-tag', startOffset);
    onComment.call(parser, token);
  };
}
