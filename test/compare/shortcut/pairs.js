// Pairs of documents that are the same or nearly so, in all the ways in which the shortcut could go wrong.

function generator(seed) {
  let state = seed;
  const below = (limit) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % limit;
  return { below, pick: (...items) => items[below(items.length)], oneIn: (odds) => below(odds) === 0 };
}

const BINDINGS = {
  p: 'urn:p',
  q: 'urn:q',
  h: 'http://www.w3.org/1999/xhtml',
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
};
const BLANKS = [' ', '\n', '\r\n  ', '&#32;', '<![CDATA[ ]]>', '<![CDATA[]]>'];
const ESCAPES = ['&lt;', '&#60;', '&amp;lt;', '&amp;&#60;', '&gt;', '>'];
const LONG = 'a text that is too long to be short';
const VALUES = [
  '1',
  '1.0',
  'x',
  ' x',
  'x&#10;',
  'x\n',
  'q:T',
  'q',
  'T',
  ...ESCAPES,
  LONG,
  `${LONG}&lt;`,
  `${LONG}&#60;`,
];
const LEAVES = [...BLANKS, ...VALUES, '<![CDATA[x]]>', '<![CDATA[:T]]>', '<!--x-->', '<!--y-->', '<?x y?>', '<?x z?>'];
const NAMES = ['a', 'a', 'b', 'p:a', 'h:p'];

/** An element is `{ name, attributes, children }`, and any other node is its markup. */
function element(random, depth, typed) {
  const { below, pick, oneIn } = random;
  const attributes = {};
  for (const name of ['j', 'k', 'p:k']) if (oneIn(4)) attributes[name] = pick(...VALUES);
  if (typed && oneIn(8)) attributes['xsi:type'] = pick('T', 'q:T');
  if (oneIn(12)) attributes['xml:space'] = pick('preserve', 'default');
  const isMixed = depth === 0 || oneIn(4);
  const child = () => (depth === 0 || (isMixed && oneIn(2)) ? pick(...LEAVES) : element(random, depth - 1, typed));
  return { name: pick(...NAMES), attributes, children: Array.from({ length: below(4) }, child) };
}

const elementsOf = (node) => (typeof node === 'string' ? [] : [node, ...node.children.flatMap(elementsOf)]);
const copyOf = (node) => JSON.parse(JSON.stringify(node));

const EDITS = [
  ({ children }, { below, pick }) => children.splice(below(children.length + 1), 0, pick(...BLANKS)),
  ({ children }, { below, pick }) => children.splice(below(children.length + 1), below(2), pick(...LEAVES)),
  ({ children }, { below }) => children.splice(below(children.length + 1), 1),
  ({ children }) => children.reverse(),
  ({ children }) => children.push(...copyOf(children.slice(0, 1))),
  (node) => (node.children = node.children.map((child) => (child === 'x' ? '<![CDATA[x]]>' : child))),
  (node, { pick }) => (node.name = pick(...NAMES)),
  ({ attributes }, { pick }) => (attributes[pick('j', 'k', 'p:k')] = pick(...VALUES)),
  (node) => (node.children = node.children.map((child) => (ESCAPES.includes(child) ? `<![CDATA[${child}]]>` : child))),
  ({ attributes }, { pick }) => delete attributes[pick('j', 'k', 'xml:space')],
  ({ attributes }, { pick }) => (attributes['xml:space'] = pick('preserve', 'default')),
  ({ attributes }, { pick }) => (attributes[pick('xmlns:q', 'xmlns:q', 'xmlns:p', 'xmlns')] = pick('urn:p', 'urn:z')),
];

function write(node, style) {
  if (typeof node === 'string') return node;
  const { name, attributes, children } = node;
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  const gap = children.length > 0 && children.every((child) => child.name) ? style.gap : '';
  const content = gap + children.map((child) => write(child, style) + gap).join('');
  return `<${name}${(style.reversed ? pairs.reverse() : pairs).join('')}>${content}</${name}>`;
}

function document(root, { pick, oneIn }) {
  const prologs = ['<?xml version="1.1"?>', '<!--x-->', '<?x y?>', '<!DOCTYPE r [<!ATTLIST a k CDATA "1">]>'];
  const style = { gap: pick('', '', '', '', '\n', ' '), reversed: oneIn(2) };
  const text = (oneIn(8) ? pick(...prologs) : '') + write(root, style);
  return oneIn(8) ? text.replace(/\bp:|(?<=xmlns:)p/g, (found) => found.replace('p', 'z')) : text;
}

const PLACEHOLDERS = ['${xmlunit.ignore}', '${xmlunit.isNumber}', 'x${xmlunit.ignore}', '${xmlunit.anyContent}'];

function addPlaceholder(root, { below, pick, oneIn }) {
  const { attributes, children } = oneIn(8) ? root : pick(...elementsOf(root));
  if (oneIn(2)) attributes[pick('j', 'k')] = pick(...PLACEHOLDERS.slice(0, 3));
  else children.splice(below(children.length + 1), below(3), pick(...PLACEHOLDERS));
}

/** With `large`, the root has so many children that they are lazy. */
function pairOf(seed, large) {
  const random = generator(seed);
  const { below, pick, oneIn } = random;
  const typed = oneIn(3);
  const declarations = Object.entries(BINDINGS).map(([prefix, uri]) => [`xmlns:${prefix}`, uri]);
  const children = Array.from({ length: large ? 60 : 1 + below(2) }, () => element(random, 1 + below(2), typed));
  const control = { name: pick('r', 'r', 'p:r', 'p:r', 'h:p'), attributes: Object.fromEntries(declarations), children };
  if (oneIn(10)) children.push('x');
  if (oneIn(10)) control.attributes['xml:space'] = 'preserve';
  const test = copyOf(control);
  for (let edits = below(3); edits > 0; edits--) pick(...EDITS)(oneIn(4) ? test : pick(...elementsOf(test)), random);
  for (let count = oneIn(3) ? 1 + below(3) : 0; count > 0; count--) addPlaceholder(oneIn(2) ? control : test, random);
  const texts = [document(control, random), document(test, random)];
  if (oneIn(50)) texts[below(2)] += '<';
  return oneIn(2) ? texts : texts.reverse();
}

module.exports = { pairOf };
