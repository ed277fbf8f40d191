import { HTML_NAMESPACE } from '../../tree/names';
import type { TreeNode } from '../../tree/node';
import { splitAtSpace } from '../../tree/whitespace';
import { lowerCase } from './css/tokens';

/** Makes a test for attributes of HTML elements, from a list in which `a,area@rel` names the elements that have one. */
function htmlAttributes(list: string): (attribute: TreeNode) => boolean {
  const owners = new Map(
    list.split(' ').map((entry) => {
      const [name, elements] = entry.split('@').reverse();
      return [name, elements?.split(',')];
    }),
  );
  return ({ name: { qname }, parent }) =>
    owners.has(qname) &&
    parent!.name.uri === HTML_NAMESPACE &&
    (owners.get(qname)?.includes(parent!.name.local) ?? true);
}

const isKeyword = htmlAttributes(
  'autocapitalize autocorrect contenteditable dir draggable enterkeyhint hidden inputmode popover spellcheck translate ' +
    'form@method form@enctype form@accept-charset form,input,select,textarea@autocomplete button,input,link,script,style@type ' +
    'button,input@formmethod button,input@formenctype button,input@popovertargetaction iframe,img@loading img@decoding ' +
    'iframe,img,link,script@fetchpriority audio,img,link,script,video@crossorigin audio,video@preload track@kind ' +
    'a,area,iframe,img,link,script@referrerpolicy th@scope area@shape textarea@wrap meta@http-equiv meta,script@charset ' +
    'link@as template@shadowrootmode div,img,p,table,td,th,tr@align td,th,tr@valign',
);
const isKeywordList = htmlAttributes('a,area,form,link@rel iframe@sandbox link@sizes link,script,style@blocking');
const isNameList = htmlAttributes('part itemprop itemref td,th@headers output@for');

/** Whether the value is a set of words. */
export function isTokenList(attribute: TreeNode): boolean {
  return isKeywordList(attribute) || isNameList(attribute);
}

const isTarget = htmlAttributes('a,area,base,form@target button,input@formtarget');

/** The keyword that an empty value stands for. */
const EMPTY_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['contenteditable', 'true'],
  ['crossorigin', 'anonymous'],
  ['popover', 'auto'],
  ['preload', 'auto'],
  ['spellcheck', 'true'],
  ['translate', 'yes'],
]);

/** The words of a value, sorted and each once. */
export function asSet(value: string): string {
  return [...new Set(splitAtSpace(value))].sort().join(' ');
}

/** The same text for two values that a browser reads alike; `undefined` for an attribute in which every letter counts. */
export function keywordMeaning(attribute: TreeNode): string | undefined {
  const { name, value } = attribute;
  if (isKeyword(attribute)) return value === '' ? (EMPTY_KEYWORDS.get(name.qname) ?? '') : lowerCase(value);
  if (isKeywordList(attribute)) return asSet(lowerCase(value));
  if (isNameList(attribute)) return asSet(value);
  return isTarget(attribute) && /^_(blank|self|parent|top)$/i.test(value) ? lowerCase(value) : undefined;
}
