import { XmlUsageError } from '../errors';
import { checkLimit, subject, type Origin } from '../input/limits';
import type { Loaded } from '../input/load';
import { cached } from '../tree/maps';
import type { Language } from '../tree/node';
import { compileKeyword, keywordsOf, type Accepts } from './keywords';
import { KEYWORD_PREFIX, placeholderFinder, type Placeholder, type Syntax } from './syntax';
import { flatOf } from './template';

/** A placeholder, or a hole that holds a matcher. */
export interface Wildcard {
  /** How it reads in a report. */
  readonly label: string;
  readonly keyword: string | null;
  /** Throws if the placeholder's argument is broken. */
  readonly compile: () => Accepts;
}

/** The attribute of the script element that carries an `anyContent` through the HTML parser. */
export const CARRIER = 'xmlalike-any-content';

/** HTML moves text out of a table or a head, but lets a script stay. */
function withCarriers(html: string, placeholders: readonly Placeholder[]): string {
  const endTag = /\s*<\/(?:table|thead|tbody|tfoot|tr|head)\s*>/iy;
  return placeholders.reduceRight((text, { start, end, keyword }) => {
    endTag.lastIndex = end;
    const standsAlone =
      keyword === 'anyContent' &&
      endTag.test(html) &&
      /<(?:table|thead|tbody|tfoot|tr|head)(?:\s[^<]*)?>\s*$/i.test(html.slice(Math.max(0, start - 1000), start));
    return standsAlone
      ? `${text.slice(0, start)}<script ${CARRIER}="any">${text.slice(start, end)}</script>${text.slice(end)}`
      : text;
  }, html);
}

function freeFence(texts: readonly unknown[]): string {
  const fences = Array.from({ length: 32 }, (_, i) => String.fromCharCode(0xfdd0 + i));
  return fences.find((fence) => !texts.some((text) => typeof text === 'string' && text.includes(fence))) ?? fences[0];
}

/**
 * Carries one document's holes and placeholders through parsing and normalizing, each as a marker: a number
 * between two noncharacters. So no rule for whitespace, classes or styles can damage a regular expression. The
 * strings of a template go in only after the placeholders are found, so they are never read as one.
 */
export class Markers {
  /** The markup to parse; `null` for a DOM node. */
  readonly text: string | null = null;
  /** The rewriting that the reader applies, if the document needs any. */
  readonly fill: ((text: string, isValue: boolean) => string) | null = null;
  /** Text that looks like a placeholder but has no known keyword, with that keyword. */
  readonly unknown = new Map<string, string>();
  private readonly entries: (string | Wildcard)[] = [];
  private readonly byLabel = new Map<string, string>();
  private readonly origin: Origin;
  private fence = '';
  private wildcards = 0;

  /** `syntax` is `null` where placeholders are off. With `borrows`, `fill` also gets values that the text does not hold. */
  constructor({ content, origin }: Loaded, language: Language, syntax: Syntax | null, borrows = false) {
    this.origin = origin;
    if (content.kind === 'template') {
      const { parts, holes } = flatOf(content.template);
      if (holes.length > 0) this.fence = freeFence([...parts, ...holes]);
      this.text = parts.map((part, i) => (i < holes.length ? part + this.markHole(holes[i]) : part)).join('');
      checkLimit(origin, 'size', this.text.length);
    } else if (content.kind === 'text') {
      this.text = content.text;
    }

    const find =
      syntax && (borrows || (this.text?.includes(KEYWORD_PREFIX) ?? true)) ? placeholderFinder(syntax) : null;
    if (!find && this.entries.length === 0) return;
    if (find && language === 'html' && this.text?.includes('anyContent'))
      this.text = withCarriers(this.text, find(this.text));
    this.fence ||= freeFence([this.text]);
    const hasHoles = this.entries.length > 0;
    const marked = new Map<string, string>();
    const markPlaceholders = (text: string): string => this.markPlaceholders(text, find!(text), syntax!);
    this.fill = (text, isValue) => {
      const value = find && isValue && text.includes(KEYWORD_PREFIX) ? cached(marked, text, markPlaceholders) : text;
      return hasHoles ? this.withStrings(value, isValue) : value;
    };
  }

  get hasWildcards(): boolean {
    return this.wildcards > 0;
  }

  /** Whether `fill` may have work to do on a value as it was written. */
  readonly mayFill = (value: string): boolean => value.includes(KEYWORD_PREFIX) || this.isMarked(value);

  isMarked(value: string): boolean {
    return this.fence !== '' && value.includes(this.fence);
  }

  /** Splits a value into its literal stretches and what its markers stand for. */
  split(value: string): (string | Wildcard)[] {
    return value
      .split(new RegExp(`(${this.fence}\\d+${this.fence})`))
      .map((part, i) => (i % 2 === 0 ? part : (this.entries[Number(part.slice(1, -1))] ?? part)))
      .filter((part) => part !== '');
  }

  private mark(entry: string | Wildcard): string {
    if (typeof entry !== 'string') this.wildcards++;
    return `${this.fence}${this.entries.push(entry) - 1}${this.fence}`;
  }

  private markHole(hole: ReturnType<typeof flatOf>['holes'][number]): string {
    if (typeof hole === 'string') return this.mark(hole);
    if (this.origin.side === 'test') {
      throw new XmlUsageError(
        `${subject(this.origin)} is a template with a matcher in it. Matchers belong in the expected document.`,
        'test',
      );
    }
    return this.mark({ label: `\${${hole.label}}`, keyword: null, compile: () => hole.accepts });
  }

  private markPlaceholders(value: string, placeholders: readonly Placeholder[], syntax: Syntax): string {
    let result = '';
    let done = 0;
    for (const { start, end, keyword, argument } of placeholders) {
      const label = this.withStrings(value.slice(start, end), false);
      if (!keywordsOf(syntax).includes(keyword)) {
        this.unknown.set(label, keyword);
        continue;
      }
      const compile = (): Accepts => compileKeyword(keyword, argument && this.withStrings(argument, false), syntax);
      result += value.slice(done, start) + cached(this.byLabel, label, () => this.mark({ label, keyword, compile }));
      done = end;
    }
    return result + value.slice(done);
  }

  private withStrings(text: string, allowsWildcards: boolean): string {
    if (!this.isMarked(text)) return text;
    return text.replace(new RegExp(`${this.fence}(\\d+)${this.fence}`, 'g'), (marker, index: string) => {
      const entry = this.entries[Number(index)] ?? marker;
      if (typeof entry === 'string') return entry;
      if (allowsWildcards) return marker;
      throw new XmlUsageError(
        `The matcher ${entry.label} can stand only in text or in an attribute value.`,
        this.origin.side,
      );
    });
  }
}
