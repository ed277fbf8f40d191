import { XmlUsageError } from '../errors';
import { describeValue } from '../input/describe-value';
import { isTemplate, TEMPLATE, type Template } from '../input/input';
import { escapeAttribute } from '../tree/escape';
import { valueTestOf, type ValueMatcher, type ValueTest } from './value-test';

/** What may stand in a hole of a template. */
export type Hole = string | number | bigint | boolean | ValueMatcher | Template | readonly Hole[];

/** A template with nested templates and lists spliced in. A hole stands between each two parts. */
export interface FlatTemplate {
  readonly parts: string[];
  readonly holes: (string | ValueTest)[];
}

export function flatOf(template: Template): FlatTemplate {
  return template[TEMPLATE] as FlatTemplate;
}

function addHole(flat: FlatTemplate, hole: string | ValueTest): void {
  if (/<\/?$/.test(flat.parts.at(-1)!.slice(-2))) {
    throw new XmlUsageError('A hole cannot be the name of a tag: it stands in text or in an attribute value.');
  }
  if (hole === '') return;
  flat.holes.push(hole);
  flat.parts.push('');
}

function addMarkup(flat: FlatTemplate, markup: string): void {
  flat.parts[flat.parts.length - 1] += markup;
}

function add(flat: FlatTemplate, value: unknown): void {
  if (Array.isArray(value)) {
    for (const item of value) add(flat, item);
  } else if (isTemplate(value)) {
    const { parts, holes } = flatOf(value);
    parts.forEach((part, i) => {
      addMarkup(flat, part);
      if (i < holes.length) addHole(flat, holes[i]);
    });
  } else {
    const hole = ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : valueTestOf(value);
    if (hole === undefined) {
      throw new XmlUsageError(
        `A hole takes a string, a number, a RegExp, a predicate, an asymmetric matcher, a template or a list, but got ${describeValue(value)}.`,
      );
    }
    addHole(flat, hole);
  }
}

function template(strings: TemplateStringsArray, holes: readonly Hole[]): Template {
  if (!Array.isArray(strings.raw))
    throw new XmlUsageError('xml and html are template tags: write xml`<a/>`, without parentheses.');
  const flat: FlatTemplate = { parts: [''], holes: [] };
  strings.raw.forEach((raw, i) => {
    addMarkup(flat, strings[i] ?? raw);
    if (i < holes.length) add(flat, holes[i]);
  });
  const print = (hole: string | ValueTest = ''): string =>
    escapeAttribute(typeof hole === 'string' ? hole : `\${${hole.label}}`)
      .replaceAll("'", '&#x27;')
      .replaceAll('>', '&gt;');
  return { [TEMPLATE]: flat, toString: () => flat.parts.map((part, i) => part + print(flat.holes[i])).join('') };
}

/**
 * A control whose holes say what a value may be. Strings and numbers in holes stay text: they are never read as
 * markup or as placeholders.
 *
 * @example
 * expect(response).toBeSimilarXml(xml`<order id="${/^\d+$/}">${skus.map((sku) => xml`<line sku="${sku}"/>`)}</order>`);
 */
export function xml(strings: TemplateStringsArray, ...holes: readonly Hole[]): Template {
  return template(strings, holes);
}

/**
 * The same as `xml`, under the name that editors highlight as HTML.
 *
 * @example
 * expect(link).toBeSimilarHtml(html`<a href="${/^https:/}">${title}</a>`);
 */
export function html(strings: TemplateStringsArray, ...holes: readonly Hole[]): Template {
  return template(strings, holes);
}
