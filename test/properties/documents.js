const fc = require('fast-check');
const { check } = require('../support/sampling');

// Few names and values, so that twins and near misses are common.
const name = fc.constantFrom('a', 'b', 'c');

/** Elements as `{ name, namespace, attributes, content }`, where the content is a text or a list of elements. */
function elements(value, { width = 4, depth = 3 } = {}) {
  const element = (content) =>
    fc.record({
      name,
      namespace: fc.constantFrom('', '', '', 'urn:n'),
      attributes: fc.dictionary(fc.constantFrom('j', 'k'), value, { maxKeys: 2 }),
      content,
    });
  const level = (left) =>
    element(left === 0 ? value : fc.oneof(value, fc.array(level(left - 1), { maxLength: width })));
  return element(fc.array(level(depth - 1), { maxLength: width }));
}

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** `restyled` changes all that a similar comparison forgives. */
function write({ name, namespace, attributes, content }, restyled = false) {
  const tag = restyled && namespace ? `n:${name}` : name;
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
  const declaration = restyled ? ' xmlns:n="urn:n"' : ` xmlns="${namespace}"`;
  const gap = restyled ? '\n  <!-- note -->\n' : '';
  const text = () => (restyled ? `<![CDATA[${content}]]>` : escape(content));
  const inner = Array.isArray(content) ? gap + content.map((child) => write(child, restyled) + gap).join('') : text();
  return `<${tag}${declaration}${(restyled ? pairs.reverse() : pairs).join('')}>${inner}</${tag}>`;
}

function descendants(element) {
  return [element, ...(Array.isArray(element.content) ? element.content.flatMap(descendants) : [])];
}

function copy(element) {
  return JSON.parse(JSON.stringify(element));
}

module.exports = { check, copy, descendants, elements, write };
