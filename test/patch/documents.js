const fc = require('fast-check');

// Documents as lists of nodes. A node is markup, or `{ name, attributes, children }` with each attribute as markup.

const DOCTYPE = '<!DOCTYPE r [<!ENTITY word "w"><!ENTITY pair "x<b k=\'e\'>y</b>z"><!ENTITY none "">]>';
const ROOT_DECLARATIONS = {
  'xmlns:m': '"urn:m"',
  'xmlns:n': '"urn:n"',
  'xmlns:i': '"http://www.w3.org/2001/XMLSchema-instance"',
};

const name = fc.constantFrom('a', 'a', 'b', 'b', 'c', 'n:a', 'm:b');
const words = fc.constantFrom(
  'x',
  'y',
  '1',
  '1.01',
  ' x ',
  'a &amp; b',
  ']]',
  '&gt;',
  '&#13;',
  'é😀',
  'm:t',
  '${xmlunit.ignore}',
  '${xmlunit.isNumber}',
  '&word;',
  '&none;',
);
const text = fc.oneof(
  words,
  words,
  fc.constantFrom(' ', '\n', '<![CDATA[x]]>', '<![CDATA[<y> ]]>', '<![CDATA[]]>', '&pair;'),
);
const aside = fc.constantFrom('<!--c-->', '<!-- d -->', '<?p q?>', '<?p r?>');
const attribute = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(
      fc.constantFrom('j', 'k', 'n:k'),
      fc.constantFrom('"1"', "'2'", '"a&#10;\'"', '" &word;"', '"n:v"', '"${xmlunit.ignore}"'),
    ),
  },
  fc.constantFrom(
    ['id', '"x"'],
    ['id', '"y"'],
    ['href', '"#x"'],
    ['href', '"#y"'],
    ['xmlns', '"urn:n"'],
    ['xmlns', '"urn:d"'],
    ['xmlns', '""'],
    ['xmlns', '"http://www.w3.org/1999/xhtml"'],
    ['xmlns:n', '"urn:o"'],
    ['xmlns:m', '"urn:p"'],
    ['i:type', '"n:T"'],
    ['i:type', '"T"'],
    ['xml:space', '"preserve"'],
  ),
);

function element(depth) {
  const inner = depth === 0 ? text : element(depth - 1);
  const list = (...items) => fc.array(fc.oneof(...items), { maxLength: 4 });
  return fc.record({
    name,
    attributes: fc.array(attribute, { maxLength: 2 }).map(Object.fromEntries),
    children: fc.oneof(
      fc.array(words, { maxLength: 1 }),
      list(inner, inner, inner, aside),
      list(inner, inner),
      list(inner, text, aside),
    ),
  });
}

const documents = fc.record({
  before: fc.array(aside, { maxLength: 1 }),
  root: fc
    .array(fc.oneof(element(2), element(1), aside), { maxLength: 4 })
    .map((children) => ({ name: 'r', attributes: ROOT_DECLARATIONS, children })),
  after: fc.array(aside, { maxLength: 1 }),
});

const isElement = (node) => typeof node !== 'string';
const elementsIn = (node) => (isElement(node) ? [node, ...node.children.flatMap(elementsIn)] : []);

/** Each edit changes a document in place. `at` picks an element, and `index` a place among its children. */
const edits = fc.tuple(
  fc.nat(),
  fc.nat(),
  fc.oneof(
    fc.oneof(element(1), text, aside).map((node) => ['insert', node]),
    fc.oneof(element(0), text).map((node) => ['replace', node]),
    fc.constantFrom(['remove'], ['move'], ['wrap'], ['unwrap'], ['unset']),
    name.map((each) => ['rename', each]),
    attribute.map((each) => ['set', each]),
    fc.array(aside, { maxLength: 2 }).map((nodes) => ['surround', nodes]),
  ),
);

function edited(document, list) {
  const copy = JSON.parse(JSON.stringify(document));
  for (const [at, index, [kind, argument]] of JSON.parse(JSON.stringify(list))) {
    const all = elementsIn(copy.root);
    const target = all[at % all.length];
    const { children, attributes } = target;
    const place = index % Math.max(1, children.length);
    if (kind === 'insert') children.splice(index % (children.length + 1), 0, argument);
    if (kind === 'replace') children.splice(place, 1, argument);
    if (kind === 'remove') children.splice(place, 1);
    if (kind === 'move') children.push(...children.splice(place, 1));
    if (kind === 'wrap') children.splice(place, 0, { name: 'w', attributes: {}, children: children.splice(place, 2) });
    if (kind === 'unwrap' && children[place]?.children) children.splice(place, 1, ...children[place].children);
    if (kind === 'rename') target.name = argument;
    if (kind === 'set') attributes[argument[0]] = argument[1];
    if (kind === 'unset' && target !== copy.root) delete attributes[Object.keys(attributes)[0]];
    if (kind === 'surround') copy[index % 2 ? 'before' : 'after'] = argument;
  }
  return copy;
}

function writeNode(node, lead, step) {
  if (!isElement(node)) return node;
  const { name, attributes, children } = node;
  const tag = [name, ...Object.entries(attributes).map((pair) => pair.join('='))].join(' ');
  const breaks = lead !== '' && children.every((child) => isElement(child) || /^<[!?][-p]/.test(child));
  const inner = breaks ? lead + step : '';
  const content = children.map((child) => inner + writeNode(child, inner, step)).join('');
  return children.length === 0 ? `<${tag}/>` : `<${tag}>${content}${breaks ? lead : ''}</${name}>`;
}

/** `step` is one level of indentation; without it, all is on one line. */
function write({ before, root, after }, step = '') {
  const lineEnd = step === '\t' ? '\r\n' : step && '\n';
  const body = [...before, writeNode(root, lineEnd, step), ...after].join(lineEnd);
  return /&(word|pair|none);/.test(body) ? DOCTYPE + lineEnd + body : body;
}

const steps = fc.constantFrom('', '  ', '\t');

module.exports = { documents, edited, edits, steps, write };
