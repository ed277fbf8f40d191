import type { Token } from 'parse5';
import { htmlElements, isVoid } from '../../tree/html-elements';
import { HTML_NAMESPACE } from '../../tree/names';
import { Source } from '../../tree/source';
import { isBlank } from '../../tree/whitespace';
import type { Origin } from '../limits';
import { parseError, type Fault } from '../parse-error';
import { parseHtml, type HtmlElement, type HtmlParser } from './parser';

const hasOptionalEnd = htmlElements(
  'body caption colgroup dd dt head html li optgroup option p rb rp rt rtc tbody td tfoot th thead tr',
);

/** The parser's errors that concern a tag. Those in text, such as a bare `&`, change nothing. */
const TAG_FAULTS: Readonly<Record<string, Fault>> = {
  'duplicate-attribute': { reason: 'an attribute is repeated', fix: 'A browser keeps only the first. Write it once.' },
  'non-void-html-element-start-tag-with-trailing-solidus': {
    reason: 'this element cannot close itself',
    fix: 'A browser ignores the slash and leaves the element open. Write an end tag.',
  },
  'end-tag-with-attributes': { reason: 'an end tag has attributes', fix: 'Move them to the start tag.' },
  'end-tag-with-trailing-solidus': { reason: 'an end tag ends in a slash', fix: 'Remove the slash.' },
  'missing-end-tag-name': { reason: 'an end tag has no name', fix: 'Name the element that it closes.' },
  'missing-attribute-value': { reason: 'an attribute has = and no value', fix: 'Write "" for an empty value.' },
  'missing-whitespace-between-attributes': {
    reason: 'no space follows the value of an attribute',
    fix: 'Add one, or write a quote inside the value as &quot;.',
  },
  'unexpected-character-in-attribute-name': {
    reason: 'the name of an attribute holds a quote or a <',
    fix: 'Look for a tag that lacks its >, or for a quote too many.',
  },
};

function nameOf({ tagName, namespaceURI }: HtmlElement): Parameters<typeof isVoid>[0] {
  return { name: { local: tagName, uri: namespaceURI } };
}

function strayFix(tagName: string): string {
  if (isVoid({ name: { local: tagName, uri: HTML_NAMESPACE } })) return `Remove it: <${tagName}> has no end tag.`;
  return tagName === 'p'
    ? 'Remove it, or look for a block inside the paragraph, which ends it early.'
    : `Remove it, or add the <${tagName}> that it should close.`;
}

/** Follows one parser, and keeps the first thing that it has to repair. */
class Inspector {
  first: { readonly fault: Fault; readonly offset: number } | undefined;
  private readonly parser: HtmlParser;
  private readonly source: Source;
  /** The end tags that a page may have without their start tags, until each was seen. */
  private readonly pageEnds: Set<string>;
  private hasEnded = false;

  constructor(parser: HtmlParser, isPage: boolean, source: Source) {
    this.parser = parser;
    this.source = source;
    this.pageEnds = new Set(isPage ? ['head', 'body', 'html'] : []);
    const { onParseError, onStartTag, onEndTag, onCharacter, onEof } = parser;
    parser.onParseError = (error) => {
      onParseError!(error);
      const isAtTag = error.endOffset > error.startOffset;
      if (error.code in TAG_FAULTS) this.note(TAG_FAULTS[error.code], error.startOffset - (isAtTag ? 0 : 1));
    };
    parser.onStartTag = (token) => this.startTag(token, () => onStartTag.call(parser, token));
    parser.onEndTag = (token) => {
      // The parser hands some tokens to itself again.
      if (token === parser['currentToken']) onEndTag.call(parser, token);
      else this.endTag(token, () => onEndTag.call(parser, token));
    };
    parser.onCharacter = (token) => (this.text(token), onCharacter.call(parser, token));
    parser.onEof = (token) => (this.requireClosed(this.open(), 'the end'), onEof.call(parser, token));
  }

  private note(fault: Fault, offset: number): void {
    this.first ??= { fault, offset };
  }

  /** The open elements, the innermost first. */
  private open(): HtmlElement[] {
    const { items, stackTop } = this.parser.openElements;
    return (items.slice(0, stackTop + 1) as HtmlElement[]).reverse();
  }

  /** `next` is the tag that comes too early, at `nextOffset`, or the end of the text. */
  private noteUnclosed({ tagName, sourceCodeLocation }: HtmlElement, next: string, nextOffset?: number): void {
    const at = nextOffset === undefined ? undefined : this.source.positionAt(nextOffset);
    const reason = `<${tagName}> is not closed before ${next}${at ? ` at ${at.line}:${at.column}` : ''}`;
    this.note({ reason, fix: `Write </${tagName}> before that.` }, sourceCodeLocation?.startOffset ?? nextOffset!);
  }

  private requireClosed(elements: readonly HtmlElement[], next: string, nextOffset?: number): void {
    const unclosed = elements.find((each) => each.sourceCodeLocation && !hasOptionalEnd(nameOf(each)));
    if (unclosed) this.noteUnclosed(unclosed, next, nextOffset);
  }

  /** Only the parts of a table may stand directly in one. */
  private isInTable(): boolean {
    const { current } = this.parser.openElements;
    return /^(table|tbody|tfoot|thead|tr|colgroup)$/.test((current as HtmlElement | undefined)?.tagName ?? '');
  }

  private misplaced(what: string, offset: number, outcome: string): void {
    this.note({ reason: `${what} cannot stand here`, fix: `A browser ${outcome}.` }, offset);
  }

  private text({ chars, location }: Token.CharacterToken): void {
    if (isBlank(chars)) return;
    if (this.hasEnded) this.misplaced('text', location!.startOffset, 'moves it back into the body');
    else if (this.isInTable()) this.misplaced('text', location!.startOffset, 'moves it out of the table');
  }

  private startTag(token: Token.TagToken, parse: () => void): void {
    const { parser } = this;
    const [tag, offset] = [`<${token.tagName}>`, token.location!.startOffset];
    const before = this.open();
    const { _attachElementToTree, _fosterParentElement } = parser;
    let outcome: string | null = 'drops the tag';
    parser._attachElementToTree = (element, location) => {
      if (location === token.location) outcome = this.hasEnded ? 'moves it back into the body' : null;
      _attachElementToTree.call(parser, element, location);
    };
    parser._fosterParentElement = (element) => {
      outcome = 'moves it out of the table';
      _fosterParentElement.call(parser, element);
    };
    parse();
    Object.assign(parser, { _attachElementToTree, _fosterParentElement });

    const after = new Set(this.open());
    const closed = before.filter((element) => !after.has(element));
    this.requireClosed(closed, tag, offset);
    if (outcome) this.misplaced(tag, offset, outcome);
  }

  private endTag({ tagName, location }: Token.TagToken, parse: () => void): void {
    const [tag, offset] = [`</${tagName}>`, location!.startOffset];
    const before = this.open();
    const index = before.findIndex((element) => element.tagName.toLowerCase() === tagName);
    const isOfPage = /^(head|body|html)$/.test(tagName);
    parse();
    if (isOfPage ? !this.pageEnds.delete(tagName) : index < 0)
      return this.note({ reason: `${tag} closes nothing`, fix: strayFix(tagName) }, offset);

    this.hasEnded ||= tagName === 'body' || tagName === 'html';
    const inner = index < 0 ? before : before.slice(0, index);
    this.requireClosed(inner, tag, offset);
    const after = new Set(isOfPage ? [] : this.open());
    const left = inner.find((element) => after.has(element));
    if (left) this.noteUnclosed(left, tag, offset);
  }
}

/** Throws an `XmlParseError` for the first thing in `text` that a browser would repair. */
export function refuseRepairs(text: string, origin: Origin): void {
  const source = new Source(text, origin.file);
  let inspector: Inspector | undefined;
  parseHtml(text, origin, (parser, isPage) => (inspector = new Inspector(parser, isPage, source)));
  if (inspector?.first) throw parseError(origin, inspector.first.fault, source, inspector.first.offset);
}
