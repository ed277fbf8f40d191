// Advice for values that hold markup but are no input. Each names a call that keeps the tags: advice that stripped
// them would let a negated assertion pass.
import { describeValue, isObject, isPlainObject, isPromise } from './describe-value';
import { isBytes } from './input';

type Foreign = Readonly<Record<PropertyKey, unknown>>;

function can(value: Foreign, ...methods: string[]): boolean {
  return methods.every((name) => typeof value[name] === 'function');
}

/** The first that fits is given. */
const ADVICE: readonly (readonly [fits: (value: Foreign) => boolean, advice: string])[] = [
  [isPromise, 'Await it, or use .resolves.'],
  [(value) => typeof value.jquery === 'string' && value.length === 0, 'This jQuery object holds no element.'],
  [(value) => typeof value.jquery === 'string', 'Pick one element of this jQuery object, as with `.eq(0)`.'],
  [(value) => typeof value.cheerio === 'string', 'For a cheerio selection, pass `$.html(selection)`.'],
  [(value) => isObject(value.attribs) && 'children' in value, 'For an element of cheerio, pass `$.html(element)`.'],
  [(value) => can(value, 'html', 'load'), 'For a cheerio document, pass `$.html()`.'],
  [(value) => can(value, 'ele', 'end'), 'For a builder of xmlbuilder2, pass `builder.end()`.'],
  [(value) => can(value, 'content', 'goto'), 'For a page, pass `await page.content()`.'],
  [
    (value) => can(value, 'evaluate', 'click'),
    'For a locator, pass `await locator.evaluate((element) => element.outerHTML)`.',
  ],
  [(value) => can(value, 'html'), 'Pass what `value.html()` gives.'],
  // Supertest leaves `text` unset for a binary type, such as image/svg+xml.
  [(value) => 'status' in value && isBytes(value.body), 'For this response, pass `res.body`.'],
  [(value) => 'status' in value && typeof value.text === 'string', 'For this response, pass `res.text`.'],
  [(value) => can(value, 'text', 'json') || can(value, 'text', 'arrayBuffer'), 'Pass what `await value.text()` gives.'],
  [(value) => can(value, 'pipe'), 'Read the stream to its end first.'],
  [(value) => isObject(value) && typeof value.length === 'number', 'Pass one of its items.'],
  [
    (value) => isPlainObject(value) && Object.keys(value).length === 0,
    'If it is the empty `res.body` of supertest, pass `res.text`.',
  ],
];

/** Ends the sentence "… but it is". If the kind of the value is known, a further sentence says what to pass instead. */
export function describeWithAdvice(value: unknown): string {
  const hasMembers = isObject(value) || typeof value === 'function';
  const advice = hasMembers ? ADVICE.find(([fits]) => fits(value as Foreign))?.[1] : undefined;
  return `${describeValue(value)}.${advice ? ` ${advice}` : ''}`;
}
