const fc = require('fast-check');
const { JSDOM } = require('jsdom');
const { compareHtml } = require('xmlalike');
require('xmlalike/jest');
const { check } = require('../../support/sampling');

// An option forgives only what it names. Each property builds two documents that pass, and then makes one edit that
// the options do not name. What they name is written down here, apart from the product.

const { document } = new JSDOM().window;
const passes = (control, test, options) => !compareHtml(control, test, options).hasDifferences();
const word = fc.constantFrom('tea', 'jam', 'rye');

describe('components', () => {
  const widget = fc.record({
    name: word,
    hash: fc.nat(99),
    label: word,
    value: word,
    checked: fc.boolean(),
    inner: word,
  });
  const widgets = fc.array(widget, { minLength: 1, maxLength: 4 });
  const switches = fc.record({ ignoreClasses: fc.boolean(), formState: fc.boolean(), shadowDom: fc.boolean() });

  /** The parts of a widget that count under the options, and an edit of each. */
  const countingParts = ({ ignoreClasses, formState, shadowDom }) => [
    'name',
    'label',
    ...(ignoreClasses ? [] : ['hash']),
    ...(formState ? ['value', 'checked'] : []),
    ...(shadowDom ? ['inner'] : []),
  ];
  const edited = (each, part) => ({ ...each, [part]: part === 'checked' ? !each.checked : `${each[part]}1` });

  function markupOf({ name, hash, label, value, checked, inner }, { formState, shadowDom } = {}) {
    const root = shadowDom ? `<template shadowrootmode="open"><b>${inner}</b></template>` : '';
    const [text, box] = formState ? [` value="${value}"`, checked ? ' checked' : ''] : ['', ''];
    return `<x-w class="${name} css-${hash}">${root}${label}<input${text}><input type="checkbox"${box}></x-w>`;
  }

  function render(list) {
    const top = Object.assign(document.createElement('div'), {
      innerHTML: list.map((each) => markupOf(each)).join(''),
    });
    list.forEach(({ value, checked, inner }, i) => {
      const host = top.children[i];
      host.attachShadow({ mode: 'open' }).innerHTML = `<b>${inner}</b>`;
      host.children[0].value = value;
      host.children[1].checked = checked;
    });
    return top;
  }

  test('ignoreClasses, formState and shadowDom, alone and together', () => {
    check(
      fc.property(widgets, switches, fc.nat(), fc.nat(), (list, on, place, choice) => {
        const options = { ...on, ignoreClasses: on.ignoreClasses ? /^css-/ : [] };
        const control = `<div>${list.map((each) => markupOf(each, on)).join('')}</div>`;
        const counting = countingParts(on);
        const free = Object.keys(list[0]).filter((part) => !counting.includes(part));
        const alike = list.map((each) => free.reduce(edited, each));
        expect(passes(control, render(alike), options)).toBe(true);
        expect(render(alike)).toContainHtml(control, options);

        const i = place % list.length;
        const broken = render(alike.with(i, edited(alike[i], counting[choice % counting.length])));
        expect(passes(control, broken, options)).toBe(false);
        if (counting[choice % counting.length] !== 'checked') expect(broken).not.toContainHtml(control, options);
      }),
      100,
    );
  });
});

describe('templates', () => {
  const sample = fc.record({ repeats: fc.boolean(), optional: fc.boolean(), striped: fc.boolean(), count: fc.nat(3) });
  const samples = fc.array(sample, { minLength: 1, maxLength: 5 });
  const element = (i, stripe = 'a', content = '<b></b>') => `<x-${i} class="${stripe}">${content}</x-${i}>`;
  const isStriped = ({ repeats, striped }) => repeats && striped;

  function rowsOf(each, i) {
    const least = isStriped(each) ? 2 : 1;
    const count = each.optional && each.count === 0 ? 0 : each.repeats ? least + each.count : 1;
    return Array.from({ length: count }, (_, row) => element(i, isStriped(each) && row % 2 === 0 ? 'b' : 'a'));
  }

  /** The pages that differ from `rows` by one edit at sample `i` that neither option names. */
  function brokenPages(list, rows, i) {
    const { repeats, optional } = list[i];
    return [
      [...rows[i], element(i, 'z')],
      [element(i, 'a', ''), ...rows[i].slice(1)],
      [element(i, 'a', '<b></b><b></b>'), ...rows[i].slice(1)],
      [...rows[i], '<hr>'],
      ...(optional ? [] : [[]]),
      ...(repeats ? [] : [[element(i), element(i)]]),
    ].map((edit) => rows.with(i, edit));
  }

  test('repeats and optional, also in any order', () => {
    check(
      fc.property(samples, fc.nat(), fc.boolean(), (list, place, ignoreOrder) => {
        const named = (option) => ['none', ...list.flatMap((each, i) => (each[option] ? `x-${i}` : []))];
        const options = { structure: true, repeats: named('repeats'), optional: named('optional'), ignoreOrder };
        const template = `<main>${list.map((each, i) => element(i) + (isStriped(each) ? element(i, 'b') : '')).join('')}</main>`;
        const fits = (rows) => passes(template, `<main>${rows.flat().join('')}</main>`, options);
        const rows = list.map(rowsOf);
        expect(fits(rows)).toBe(true);
        expect(brokenPages(list, rows, place % list.length).filter(fits)).toEqual([]);
        // A first sample that is needed and does not repeat can stand nowhere else.
        if (!list[0].repeats && !list[0].optional && rows.flat().length > 1)
          expect(fits([...rows.slice(1), rows[0]])).toBe(ignoreOrder);
      }),
      100,
    );
  });
});
