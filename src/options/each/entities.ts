import { isPlainObject } from '../../input/describe-value';
import type { EntitySet } from '../../input/reading-options';
import { firstForbidden } from '../../input/xml/characters';
import { XML_NAME } from '../../tree/names';
import { pairsIn } from '../flag-values';
import { list } from '../kinds';
import type { XmlOption } from '../option';
import { listOf, wrongValue } from '../values';

function setsOf(option: string, value: unknown): EntitySet[] {
  const isSet = (item: unknown): boolean => item === 'html' || isPlainObject(item);
  const sets = listOf<EntitySet>(option, "'html', or texts by name", value, isSet);
  const isName = new RegExp(`^${XML_NAME}$`, 'u');
  for (const [name, text] of sets.flatMap((set) => (set === 'html' ? [] : Object.entries<unknown>(set)))) {
    if (!isName.test(name)) throw wrongValue(option, 'names without "&" and ";" as its keys', name);
    if (typeof text !== 'string' || firstForbidden(text, '1.0') >= 0)
      throw wrongValue(`${option}.${name}`, 'text that XML allows', text);
  }
  return sets;
}

/**
 * Entities that a document uses and does not declare itself: `'html'` for all of HTML's, texts by name, or a list of
 * both. A text is never read as markup.
 *
 * @example
 * expect(article).toHaveXPath('//title', 'Tea — by Acme', { entities: ['html', { maker: 'Acme' }] });
 */
export const entities: XmlOption<EntitySet | readonly EntitySet[]> = {
  ...list('entities', setsOf),
  only: 'xml',
  flags: {
    entities: { value: 'html', help: "know HTML's entities, such as &mdash;", read: (given) => given },
    entity: {
      value: 'NAME=TEXT',
      help: 'the text of an entity that is not declared',
      read: (given) => [Object.fromEntries(pairsIn('entity', 'NAME=TEXT', given))],
    },
  },
};
