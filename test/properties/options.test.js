// An option forgives only what it names.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const fc = require('fast-check');
const { compareXml } = require('xmlalike');
const matchers = require('xmlalike/matchers');
const { errorOf } = require('../support/differences');
const { check, thinned } = require('../support/sampling');
const { editsOf, documents, write } = require('./edits');
const { isAmbiguous, isForm, merged, MODELS, names, PAIRS } = require('./models');

/** Whether the plain form passes. No message is made, which would take most of the time. */
function passes(matcher, received, control, options) {
  return matchers[matcher].call({}, received, control, options).pass;
}

/** A search allows additions unless it is exact, and the documents of a part or a search lie inside another. */
const MODES = {
  comparison: { matcher: 'toBeSimilarXml', options: {} },
  search: { matcher: 'toContainXml', options: {}, names: MODELS.subset.names, outside: MODELS.at.outside },
  'exact search': { matcher: 'toContainXml', options: { subset: false }, outside: MODELS.at.outside },
};

describe.each(Object.keys(MODES))('in a %s', (modeName) => {
  test.each(names)('%s, alone and with each other option, forgives only what it names', (name) => {
    const mode = MODES[modeName];
    for (const pair of thinned(PAIRS.filter(([first]) => first === name))) {
      const models = [mode, ...pair.map((each) => MODELS[each])];
      const options = models.map((model) => model.options).reduce(merged);
      const around =
        models.findLast((model) => model.options.each)?.outside ??
        models.find((model) => model.outside)?.outside ??
        ((root) => root);
      const isNamed = (edit) => models.some((model) => model.names?.(edit));
      const counts = (edit) => !isNamed(edit) && (!isForm(edit) || models.some((model) => model.counts?.(edit)));
      // With `at` and `each` together, the rows lie inside the part.
      if (options.at && options.each) options.at = '/outer';
      const holds = (control, test) =>
        passes(mode.matcher, around(write(test), write(control)), write(control), options);
      const editsTo = (...documents) => editsOf(...documents).filter((edit) => !isAmbiguous(edit));

      check(
        fc.property(documents, fc.nat(), fc.nat(), (control, first, second) => {
          const harmless = editsTo(control).filter(
            (edit) => isNamed(edit) && edit.isPlain && !models.some((model) => model.counts?.(edit)),
          );
          const test = harmless[first % harmless.length]?.apply() ?? control;
          const shown = (edited) => `${pair.join(' and ')}\n${write(control)}\n${write(edited)}`;
          if (!holds(control, test)) throw new Error(`What is named fails, under ${shown(test)}`);

          // Of each kind of edit one is tried, so that the rare kinds are not drowned by the common.
          const edits = editsTo(test, control).filter(counts);
          const kinds = [...new Set(edits.map(({ kind }) => kind))];
          for (const kind of kinds.filter((_, i) => pair[0] === pair[1] || (i + second) % 4 === 0)) {
            const ofThisKind = edits.filter((edit) => edit.kind === kind);
            const edited = ofThisKind[second % ofThisKind.length].apply();
            if (holds(control, edited)) throw new Error(`The edit "${kind}" passes, under ${shown(edited)}`);
          }
        }),
        pair[0] === pair[1] ? 8 : 2,
      );
    }
  });
});

test('compareAttributes counts the attributes that it names, and leaves a structure to forgive the rest', () => {
  const names = ['id', 'href', 'title'];
  check(
    fc.property(fc.subarray(names), fc.constantFrom(...names, 'class'), (compareAttributes, edited) => {
      const link = (changed) =>
        `<a${[...names, 'class'].map((name) => ` ${name}="${name === changed ? 2 : 1}"`).join('')}></a>`;
      expect(passes('toMatchHtmlStructure', link(edited), link(), { compareAttributes })).toBe(
        edited !== 'class' && !compareAttributes.includes(edited),
      );
    }),
    40,
  );
});

test('every option is in this property, or in the one for HTML', () => {
  const all = /The options are (.*)\./
    .exec(errorOf(() => compareXml('<a/>', '<a/>', { zzzzzzzz: 1 })).message)[1]
    .split(', ');
  const modelled = Object.values(MODELS)
    .flatMap(({ options }) => Object.keys(options))
    .concat('compareAttributes');
  const forHtml = readFileSync(join(__dirname, '../normalize/html/only-what-is-named.test.js'), 'utf8');
  expect(all.filter((option) => !modelled.includes(option) && !new RegExp(`\\b${option}: `).test(forHtml))).toEqual([]);
});
