// Documents in which every value occurs once, and all the single edits that can be made to one.
const fc = require('fast-check');
const { copy, descendants } = require('./documents');

const PARENTS = ['a', 'a', 'bag', 'free', 'gone'];
const LEAVES = ['a', 'b', 'b', 'num', 'q', 'free', 'gone'];

function shapes(depth) {
  const element = (names, children) => fc.record({ name: fc.constantFrom(...names), flags: fc.nat(255), children });
  const leaf = element(LEAVES, fc.constant(null));
  return depth === 0
    ? leaf
    : fc.oneof(leaf, element(PARENTS, fc.array(shapes(depth - 1), { minLength: 2, maxLength: 3 })));
}

function filled(root) {
  let serial = 0;
  const fill = ({ name, flags, children }) => {
    const n = ++serial;
    const text =
      { num: `${10 * n}.5`, q: `p:name${n}` }[name] ?? [`word${n} more`, `${10 * n}px`, `item-${n}`][flags % 3];
    const attributes = { k: `key${n}`, ...(flags & 4 && { skip: `skip${n}` }), ...(flags & 8 && { id: `id${n}` }) };
    return { serial: n, name, prefix: 'n', namespace: 'urn:n', attributes, content: children?.map(fill) ?? text };
  };
  const document = fill(root);
  const [first, second] = document.content;
  Object.assign(first.attributes, { id: 'first' });
  Object.assign(second.attributes, { id: 'second' });
  Object.assign(document.attributes, { href: '#first' });
  return document;
}

/** The first two children always count, and the root links to one of them. */
const documents = fc.array(fc.noBias(shapes(2)), { minLength: 4, maxLength: 5 }).map((children) =>
  filled({
    name: 'root',
    flags: 0,
    children: [...['b', 'num'].map((name) => ({ name, flags: 0, children: null })), ...children],
  }),
);

function write({
  name,
  prefix,
  namespace,
  attributes,
  content,
  comment = '',
  indent = '',
  binding = 'urn:p',
  wrapped,
}) {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  const inner = Array.isArray(content) ? indent + content.map((child) => write(child)).join('') : content;
  const tag = `${prefix}:${name}`;
  const markup = `<${tag} xmlns:${prefix}="${namespace}" xmlns:p="${binding}" xmlns:p2="${binding}"${pairs.join('')}>${comment}${inner}</${tag}>`;
  return wrapped ? `<wrap>${markup}</wrap>` : markup;
}

/** For one element: `[kind, the part that it changes, the change, further facts]`. */
function changesTo(element, isRoot) {
  const { attributes, content } = element;
  const set = (values) => (each) => Object.assign(each, values);
  const text = (kind, value) => [kind, 'text', set({ content: value })];
  const changes = [
    ['rename', 'tag', set({ name: 'renamed' })],
    ['namespace', 'tag', set({ namespace: 'urn:other' })],
    ['prefix', 'tag', set({ prefix: 'm' })],
    ['comment', 'content', set({ comment: '<!--new-->' })],
    ['add attribute', 'tag', (each) => (each.attributes.added = 'new')],
    ...(isRoot
      ? [
          [
            'redirect',
            'tag',
            (each) => (each.attributes.href = `#${each.content.find(({ serial }) => serial === 3).attributes.id}`),
          ],
        ]
      : [['wrap', 'tag', set({ wrapped: true })]]),
    ...Object.keys(attributes)
      .filter((attribute) => attribute === 'k' || attribute === 'skip')
      .flatMap((attribute) => [
        ['change attribute', 'tag', (each) => (each.attributes[attribute] += '1'), { attribute }],
        ['remove attribute', 'tag', (each) => delete each.attributes[attribute], { attribute }],
      ]),
  ];
  if (attributes.id?.startsWith('id')) changes.push(['rename id', 'tag', (each) => (each.attributes.id += 'x')]);

  if (Array.isArray(content)) {
    const added = { name: 'added', prefix: 'n', namespace: 'urn:n', attributes: {}, content: 'new' };
    return [
      ...changes,
      ['indent', 'content', set({ indent: '\n ' })],
      ['add child', 'content', (each) => each.content.splice(1, 0, added)],
      ...content.flatMap((child, i) =>
        child.serial
          ? [['remove child', 'content', (each) => each.content.splice(i, 1), { moves: [child.name], child }]]
          : [],
      ),
      ...content.slice(1).flatMap((child, i) => {
        const swap = (each) => each.content.splice(i, 2, each.content[i + 1], each.content[i]);
        return child.serial && content[i].serial
          ? [['swap', 'content', swap, { moves: [child.name, content[i].name] }]]
          : [];
      }),
    ];
  }
  changes.push(text('change text', `${content}x`), text('pad', ` ${content}`), text('empty', ''));
  const [number] = /^\d+(\.\d+)?/.exec(content) ?? [];
  const withNumber = (other) => content.replace(number, other);
  if (number) {
    changes.push(
      text('nudge', withNumber(Number(number) + 0.25)),
      text('shift', withNumber(Number(number) + 1)),
      text('respell', withNumber(Number(number).toFixed(3))),
      text('zero', withNumber(`0${number}`)),
    );
  }
  if (content.startsWith('word'))
    changes.push(text('shout', content.toUpperCase()), text('widen', content.replace(' ', '  ')));
  if (content.startsWith('item')) changes.push(text('respell name', `${content}.0`));
  if (content.startsWith('p:'))
    changes.push(text('requalify', content.replace('p:', 'p2:')), ['rebind', 'text', set({ binding: 'urn:rebound' })]);
  return changes;
}

/** Every edit to `document`. Given the `original`, those that could undo an earlier edit are left out. */
function editsOf(document, original = document) {
  const own = (element) =>
    JSON.stringify({
      ...element,
      content: Array.isArray(element.content) ? element.content.map(({ serial }) => serial) : element.content,
    });
  const untouched = new Set(descendants(original).map(own));
  const visit = (element, above) => {
    const chain = [...above, element];
    const isSkipped = ({ name, attributes }) => name === 'a' && 'skip' in attributes;
    const edits = (untouched.has(own(element)) ? changesTo(element, above.length === 0) : []).map(
      ([kind, part, change, facts]) => ({
        kind,
        part,
        element,
        within: chain.map(({ name }) => name),
        insideSkipped: (part === 'tag' ? above : chain).some(isSkipped),
        // These say the same in any document, so they can make a second one that passes.
        isPlain:
          !['requalify', 'rebind', 'comment', 'indent'].includes(kind) &&
          !(kind === 'rename' || facts?.attribute === 'skip'),
        ...facts,
        apply() {
          const edited = copy(document);
          change(descendants(edited).find(({ serial }) => serial === element.serial));
          return edited;
        },
      }),
    );
    return [
      ...edits,
      ...(Array.isArray(element.content)
        ? element.content.filter(({ serial }) => serial).flatMap((child) => visit(child, chain))
        : []),
    ];
  };
  return visit(document, []);
}

module.exports = { documents, editsOf, write };
