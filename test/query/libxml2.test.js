const { execFileSync } = require('node:child_process');
const { join } = require('node:path');
const fc = require('fast-check');
require('xmlalike/jest');
const { sampling } = require('../support/sampling');

// The paths avoid where libxml2 leaves the specification: it prints 15 digits of a number, reads exponents, and starts
// the following axis of an attribute after its element. xpath.test.js has those cases.

const pick = fc.constantFrom;
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? pick(part) : part))).map((all) => all.join(''));
const value = pick('1', '2', ' 3 ', '-1.5', 'x', 'x y', '😀z', '');

const { element } = fc.letrec((tie) => ({
  leaf: fc.oneof(value, value, joined('<!--', pick('1', 'x'), '-->'), joined('<?', pick('i', 'j'), ' 2?>')),
  node: fc.oneof({ maxDepth: 3 }, tie('leaf'), { arbitrary: tie('element'), weight: 3 }),
  element: fc
    .tuple(
      pick('a', 'a', 'b', 'p:c'),
      fc.dictionary(pick('j', 'k', 'p:m'), value),
      pick('', '', '', ' xml:lang="en-GB"', ' xml:lang="de"', ' xmlns:q="urn:q"'),
      fc.array(tie('node'), { maxLength: 4 }),
    )
    .map(([name, attributes, more, children]) => {
      const written = Object.entries(attributes).map(([key, text]) => ` ${key}="${text}"`);
      return `<${name} xml:id="#"${written.join('')}${more}>${children.join('')}</${name}>`;
    }),
}));
const document = fc.array(element, { minLength: 2, maxLength: 3 }).map((elements) => {
  let count = 0;
  return `<!--x--><a xmlns:p="urn:p">${elements.join('')}</a>`.replaceAll('#', () => `n${count++}`);
});

const AXES = ['ancestor', 'descendant'].flatMap((axis) => [axis, `${axis}-or-self`]);
AXES.push('child', 'parent', 'self', 'preceding', 'following-sibling', 'preceding-sibling');
const gap = pick('', '', ' ', '\n');
const nodeTest = pick('a', 'b', '*', '*', 'p:c', 'p:*', 'node()', 'node ( )', 'text()', 'comment()');

function expressions(depth) {
  const inner = depth > 0 ? expressions(depth - 1) : null;
  const position = pick('1', '2', 'last()', 'last() - 1', 'position() < 3', 'position() mod 2 = 0', 'position() = 2');
  const predicate = joined('[', inner ? fc.oneof(position, inner.any, inner.nodes) : position, ']');
  const predicates = fc.oneof(pick(''), pick(''), predicate, joined(predicate, predicate));
  const axis = fc.oneof(
    pick('', 'self::*/following::'),
    joined(pick(...AXES), gap, '::', gap),
    joined(pick(...AXES), '::'),
  );
  const step = fc.oneof(
    { arbitrary: joined(axis, nodeTest, predicates), weight: 6 },
    joined(pick('@*', '@k', 'attribute::p:m', 'processing-instruction()', 'processing-instruction("i")'), predicates),
    pick('.', '..'),
  );
  const steps = fc.oneof(step, joined(step, pick('/', '/', '//'), step));
  const path = joined(depth === 2 ? pick('//', '//', '/a/', '//*/', '//@*/') : pick('', '', '', './/', '//'), steps);
  const nodes = fc.oneof(
    { arbitrary: path, weight: 4 },
    joined(path, gap, '|', gap, path),
    joined('(', path, '|', path, ')', predicates, pick('', '/..', '//*')),
    joined('id("n3 n1 none")/self::*/', steps),
  );
  const number = fc.oneof(
    pick('0', '1', '2', '-1.5', '.5', '(0 div 0)', '(1 div 0)'),
    joined(pick('count', 'sum', 'number', 'string-length'), gap, '(', nodes, ')'),
    joined('count(', path, '/namespace::', pick('*', 'q', 'node()'), ')'),
  );
  const simpleText = fc.oneof(joined('"', value, '"'), nodes);
  const text = fc.oneof(
    simpleText,
    joined(pick('name', 'local-name', 'namespace-uri', 'normalize-space', 'string'), '(', nodes, ')'),
    joined(pick('concat', 'substring-before', 'substring-after'), '(', simpleText, ',', simpleText, ')'),
    joined('substring(', simpleText, ',', number, fc.oneof(pick(''), joined(',', number)), ')'),
    joined('translate(', simpleText, ',', simpleText, ',', simpleText, ')'),
  );
  const operand = fc.oneof(nodes, nodes, number, text, pick('true()', 'false()'));
  const any = fc.oneof(
    text,
    { arbitrary: joined('(', operand, ')', pick('=', '!=', '<', '<=', '>', '>='), operand), weight: 4 },
    joined('(', operand, ')', pick('+', ' - ', '*', ' div ', ' mod ', ' and ', ' or '), operand),
    joined(pick('not', 'boolean', 'floor', 'ceiling', 'round', '-'), '(', operand, ')'),
    joined(pick('contains', 'starts-with'), '(', text, ',', text, ')'),
    pick('lang("en")', 'lang("DE")'),
  );
  return { nodes, any };
}

test('random paths give what they give in libxml2', () => {
  const { nodes, any } = expressions(2);
  // The ids tell apart elements that have the same text.
  const probes = (path) => [path, `(${path})/@xml:id`];
  const paths = fc
    .tuple(nodes, nodes, any, any)
    .map(([a, b, ...computed]) => [...probes(a), ...probes(b), ...computed]);
  const cases = fc.sample(fc.tuple(document, paths), sampling(300));
  const output = execFileSync(process.execPath, [join(__dirname, 'libxml2-answers.mjs')], {
    input: JSON.stringify(cases),
    maxBuffer: 2 ** 28,
  });
  const answers = JSON.parse(output);
  const lists = answers.flat().filter((answer) => Array.isArray(answer) && answer.length > 1);
  expect(lists.length).toBeGreaterThan((cases.length * 2) / 3);

  cases.forEach(([text, list], i) =>
    list.forEach((path, j) => {
      const answer = answers[i][j];
      try {
        expect(text).toHaveXPath(path, answer.number ? Number(answer.number) : answer);
      } catch (error) {
        throw new Error(`${error.message}\n\nin ${text}`, { cause: error });
      }
    }),
  );
});
