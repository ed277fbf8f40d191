import type { Token } from 'parse5';
import { htmlElements, isVoid } from '../../tree/html-elements';
import { HTML_NAMESPACE } from '../../tree/names';
import { Source, type Position } from '../../tree/source';
import { isBlank } from '../../tree/whitespace';
import type { Origin } from '../limits';
import { parseError, type Fault } from '../parse-error';
import { parseHtml, type HtmlElement, type HtmlParser } from './parser';

const hasOptionalEnd = htmlElements(
  'body caption colgroup dd dt head html li optgroup option p rb rp rt rtc tbody td tfoot th thead tr',
);

const NULL_CHARACTER: Fault = { reason: 'it holds a null character', fix: 'A browser drops or replaces it.' };

const STRAY_IN_VALUE: Fault = {
  reason: 'a value without quotes holds a quote or a <',
  fix: 'Put the value in quotes, or look for a tag that lacks its >.',
};

/** A comment, the empty marker of a framework, or a condition for an email client. */
const MEANT_AS_COMMENT = /^<(!--|[!?]>|!\[(end)?if\b)/i;

/** The parser's errors that it repairs. Others, such as a bare `&`, change nothing. */
const FAULTS: Readonly<Record<string, Fault>> = {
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
  'unexpected-equals-sign-before-attribute-name': { reason: 'an attribute has no name', fix: 'Name it, or remove it.' },
  'unexpected-solidus-in-tag': { reason: 'a slash stands inside a tag', fix: 'A browser ignores it. Remove it.' },
  'unexpected-null-character': NULL_CHARACTER,
  'null-character-reference': NULL_CHARACTER,
};

const DROPS = 'drops the tag';

function nameOf({ tagName, namespaceURI }: HtmlElement): Parameters<typeof isVoid>[0] {
  return { name: { local: tagName, uri: namespaceURI } };
}

function strayFix(tagName: string): string {
  if (isVoid({ name: { local: tagName, uri: HTML_NAMESPACE } })) return `Remove it: <${tagName}> has no end tag.`;
  if (tagName === 'head') return 'Remove it, or look for text or a tag of the body in the head, which ends it early.';
  return tagName === 'p'
    ? 'Remove it, or look for a block inside the paragraph, which ends it early.'
    : `Remove it, or add the <${tagName}> that it should close.`;
}

/** Follows one parser, and keeps the first thing that it has to repair. */
class Inspector {
  first: { readonly fault: Fault; readonly offset: number } | undefined;
  /** The first start tag that leaves no element. */
  dropped: string | undefined;
  private readonly parser: HtmlParser;
  private readonly source: Source;
  /** The end tags that a page may have without their start tags, until each was seen. */
  private readonly pageEnds: Set<string>;
  private hasEnded = false;

  constructor(parser: HtmlParser, isPage: boolean, source: Source) {
    this.parser = parser;
    this.source = source;
    this.pageEnds = new Set(isPage ? ['head', 'body', 'html'] : []);
    const { onParseError, onStartTag, onEndTag, onCharacter, onComment, onDoctype, onEof, insertionMode } = parser;
    parser.onParseError = (error) => {
      onParseError!(error);
      const isAtTag = error.endOffset > error.startOffset;
      const code: string = error.code;
      if (code in FAULTS) this.note(FAULTS[code], Math.max(0, error.startOffset - (isAtTag ? 0 : 1)));
      if (code === 'unexpected-character-in-unquoted-attribute-value' && /["'<]/.test(source.text[error.startOffset]))
        this.note(STRAY_IN_VALUE, error.startOffset);
    };
    parser.onStartTag = (token) => this.startTag(token, () => onStartTag.call(parser, token));
    parser.onEndTag = (token) => {
      // The parser hands some tokens to itself again.
      if (token === parser['currentToken']) onEndTag.call(parser, token);
      else this.endTag(token, () => onEndTag.call(parser, token));
    };
    parser.onCharacter = (token) => (this.text(token), onCharacter.call(parser, token));
    parser.onComment = (token) => (this.comment(token.location!), onComment.call(parser, token));
    parser.onDoctype = (token) => {
      const isFirst = isPage && parser.insertionMode === insertionMode;
      if (!isFirst) this.misplaced('a doctype', token.location!.startOffset, 'drops it');
      onDoctype.call(parser, token);
    };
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

  /** A browser makes a comment of what it cannot read, such as `<?php …?>`, CDATA or `</ p>`. */
  private comment({ startOffset, endOffset }: Token.Location): void {
    const { text } = this.source;
    const markup = text.slice(startOffset, endOffset);
    const isDeclaration = markup.startsWith('<?xml ') && isBlank(text.slice(0, startOffset));
    if (isDeclaration || MEANT_AS_COMMENT.test(markup)) return;
    this.note({ reason: 'this is neither a tag nor a comment', fix: 'A browser hides it as a comment.' }, startOffset);
  }

  /** Whether the head lies behind, given the open elements. */
  private isPastHead(open: readonly HtmlElement[]): boolean {
    const { headElement } = this.parser;
    return headElement !== null && !open.includes(headElement);
  }

  private startTag(token: Token.TagToken, parse: () => void): void {
    const { parser } = this;
    const [tag, offset] = [`<${token.tagName}>`, token.location!.startOffset];
    const before = this.open();
    const isPastHead = this.isPastHead(before);
    const { _attachElementToTree, _fosterParentElement } = parser;
    let outcome: string | null = DROPS;
    parser._attachElementToTree = (element, location) => {
      const reopensHead = isPastHead && parser.openElements.current === parser.headElement;
      const home = this.hasEnded ? 'body' : reopensHead ? 'head' : null;
      if (location === token.location) outcome = home && `moves it back into the ${home}`;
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
    if (tag === '<image>' && token.tagName === 'img') outcome = 'reads it as <img>';
    if (outcome === DROPS) this.dropped ??= tag;
    if (outcome) this.misplaced(tag, offset, outcome);
  }

  private endTag({ tagName, location }: Token.TagToken, parse: () => void): void {
    const [tag, offset] = [`</${tagName}>`, location!.startOffset];
    const before = this.open();
    const index = before.findIndex((element) => element.tagName.toLowerCase() === tagName);
    const isOfPage = /^(head|body|html)$/.test(tagName);
    const isLate = tagName === 'head' && this.isPastHead(before);
    parse();
    if (isOfPage ? isLate || !this.pageEnds.delete(tagName) : index < 0)
      return this.note({ reason: `${tag} closes nothing`, fix: strayFix(tagName) }, offset);

    this.hasEnded ||= tagName === 'body' || tagName === 'html';
    const inner = index < 0 ? before : before.slice(0, index);
    this.requireClosed(inner, tag, offset);
    const after = new Set(isOfPage ? [] : this.open());
    const left = inner.find((element) => after.has(element));
    if (left) this.noteUnclosed(left, tag, offset);
  }
}

function inspect(text: string, origin: Origin, source: Source): Inspector {
  let inspector: Inspector | undefined;
  parseHtml(text, origin, (parser, isPage) => (inspector = new Inspector(parser, isPage, source)));
  return inspector!;
}

/** Throws an `XmlParseError` for the first thing in `text` that a browser would repair. */
export function refuseRepairs(text: string, origin: Origin): void {
  const source = new Source(text, origin.file);
  const { first } = inspect(text, origin, source);
  if (first) throw parseError(origin, first.fault, source, first.offset);
}

/** The first thing in `text` that a browser would repair. */
export function firstRepair(text: string, origin: Origin): { fault: Fault; position: Position } | undefined {
  const source = new Source(text, origin.file);
  const { first } = inspect(text, origin, source);
  return first && { fault: first.fault, position: source.positionAt(first.offset) };
}

/** The first start tag in `text` that a browser drops. A script can put an element where markup cannot. */
export function droppedTag(text: string, origin: Origin): string | undefined {
  return inspect(text, origin, new Source(text, origin.file)).dropped;
}
