const { JSDOM } = require('jsdom');
const { compareHtml, formatHtml, html, Input, XmlUsageError } = require('xmlalike');
require('xmlalike/jest');
const { brief } = require('../../support/differences');

const { document } = new JSDOM().window;

function live(markup, change = () => {}) {
  const element = Object.assign(document.createElement('div'), { innerHTML: markup }).firstElementChild;
  change(element);
  return element;
}

describe('ignoreClasses', () => {
  const options = { ignoreClasses: [/^css-/g, 'ready'] };

  test('drops whole names and matches from both sides and from prints', () => {
    expect('<p class="a css-1 css-2"><b class="ready">').toBeSimilarHtml('<p class="css-9 a"><b>', options);
    expect('<p class="a unready">').not.toBeSimilarHtml('<p class="a">', options);
    expect('<p title="css-1">').not.toBeSimilarHtml('<p title="css-2">', options);
    expect(formatHtml('<p class="b css-1 a"><i class="ready">', options)).toBe('<p class="a b"><i></i></p>');
  });

  test('holds beside placeholders, structure and identical', () => {
    expect('<p class="css-1 a">').toBeSimilarHtml(html`<p class="${/^a$/}"></p>`, { ignoreClasses: /\d/ });
    expect('<p class="a css-1"></p><p class="a css-2"></p>').toMatchHtmlStructure('<p class="a"></p>', options);
    expect('<p class="b css-1 a">').toBeSimilarHtml('<p class="b a">', { ...options, check: 'identical' });
    expect('<p class="b css-1 a">').not.toBeSimilarHtml('<p class="a b">', { ...options, check: 'identical' });
  });

  test.each(['.ready', 'a b', '', 1])('refuses %j', (ignoreClasses) => {
    expect(() => compareHtml('<p>', '<p>', { ignoreClasses })).toThrow(XmlUsageError);
  });
});

describe('formState', () => {
  const options = { formState: true };
  const set = (state) => (element) => Object.assign(element, state);
  const select = (...marks) => `<select>${marks.map((mark, i) => `<option${mark}>${i}</option>`).join('')}</select>`;

  test.each([
    ['<input>', { value: 'tea' }, '<input value="tea">'],
    ['<input value="tea">', { value: '' }, '<input>'],
    ['<input value="tea">', { value: '' }, '<input value="">'],
    ['<input type="checkbox">', { checked: true }, '<input type="checkbox" checked>'],
    ['<input type="radio" checked>', { checked: false }, '<input type="radio">'],
    ['<input type="checkbox">', { indeterminate: true }, '<input type="checkbox" indeterminate="true">'],
    ['<textarea>a</textarea>', { value: 'b  c' }, '<textarea>b  c</textarea>'],
    ['<textarea>a</textarea>', { value: '' }, '<textarea></textarea>'],
    [select('', ''), { selectedIndex: 1 }, select('', ' selected')],
    [select('', ' selected'), { selectedIndex: 0 }, select(' selected', '')],
    [select('', ' selected'), { selectedIndex: 0 }, select('', '')],
  ])('%s with %j is %s', (markup, state, control) => {
    const field = live(markup, set(state));
    const before = field.outerHTML;
    expect(field).toBeSimilarHtml(control, options);
    expect(field).toBeSimilarHtml(formatHtml(field, options), options);
    expect(field).not.toBeSimilarHtml(markup, options);
    expect(live(markup)).toBeSimilarHtml(markup, options);
    expect(field).toBeSimilarHtml(markup);
    expect(field.outerHTML).toBe(before);
  });

  test('a search for an empty field finds only an empty one', () => {
    const [empty, filled] = [live('<input name="q">'), live('<input name="q">', set({ value: 'tea' }))];
    expect(empty).toContainHtml('<input name="q" value="">', options);
    expect(filled).not.toContainHtml('<input name="q" value="">', options);
    expect(filled).toContainHtml('<input name="q">', options);
  });

  test('another choice is one difference, and two live forms compare by their state', () => {
    const chosen = live(select('', ''), set({ selectedIndex: 1 }));
    expect(brief(compareHtml(select('', ''), chosen, options))).toEqual([
      'ATTR_NAME_LOOKUP +/select[1]/option[2]/@selected',
    ]);
    expect(live('<input>', set({ value: 'a' }))).not.toBeSimilarHtml(live('<input>', set({ value: 'b' })), options);
  });
});

describe('shadowDom', () => {
  const host = (content, mode = 'open') =>
    live('<x-a>new</x-a>', (each) => (each.attachShadow({ mode }).innerHTML = content));
  const declared = (content) => `<x-a>\n  <template shadowrootmode="open">${content}</template>\n  new\n</x-a>`;

  test('is on where the control has a shadow root, unless it is turned off', () => {
    expect(host('<b>a</b>')).toBeSimilarHtml(declared('<b>a</b>'));
    expect(host('<b>a</b>')).toBeSimilarHtml('<x-a>new<template shadowrootmode="OPEN"><b>a</b></template></x-a>');
    expect(host('<b>a</b>')).not.toBeSimilarHtml(declared('<b>b</b>'));
    expect(host('<b>a</b>')).not.toBeSimilarHtml(declared('<b>a</b>'), { shadowDom: false });
    expect(host('<b>a</b>')).toBeSimilarHtml('<x-a>new</x-a>');
    expect(host('<b>a</b>')).not.toBeSimilarHtml('<x-a>new</x-a>', { shadowDom: true });
  });

  test('reads roots within roots and their fields, but no closed root', () => {
    const outer = host('<x-b></x-b>');
    const inner = outer.shadowRoot.firstChild.attachShadow({ mode: 'open' });
    inner.append(live('<input>', (input) => (input.value = 'tea')));
    expect(outer).toContainHtml('<input value="tea">', { shadowDom: true, formState: true });
    expect(formatHtml(host('<b>a</b>', 'closed'), { shadowDom: true })).toBe('<x-a>new</x-a>');
    expect(formatHtml(host('<b>a</b>'), { shadowDom: true })).toBe(
      '<x-a><template shadowrootmode="open"><b>a</b></template>new</x-a>',
    );
  });
});

describe('a live DOM', () => {
  test('is read through a wrapper or a locator', () => {
    const element = live('<p>Hi</p>');
    const locator = {
      found: element,
      element() {
        return this.found;
      },
    };
    for (const wrapper of [{ element }, locator, Input.from(locator)]) {
      expect(wrapper).toBeSimilarHtml('<p>Hi</p>');
      expect(wrapper).not.toBeSimilarHtml('<p>Ho</p>');
    }
    expect(locator).toHaveXPath('/p', 'Hi');
  });

  test('a wrapper without an element is refused, also under not', () => {
    const lost = () => {
      throw new Error('Cannot find it');
    };
    expect(() => expect({ element: lost }).not.toContainHtml('<p>')).toThrow('no element to read: Cannot find it');
    expect(() => expect({ element: null }).not.toContainHtml('<p>')).toThrow(XmlUsageError);
  });

  test('an empty fragment is empty HTML', () => {
    expect(document.createDocumentFragment()).toBeSimilarHtml('');
    expect(document.createDocumentFragment()).not.toContainHtml('<p>');
  });

  const NAMES =
    'attributes childNodes nodeType nodeName parentNode localName prefix namespaceURI shadowRoot ownerDocument data element';

  // A browser lets a named field or image take the place of a property. jsdom does not, so the test does.
  test.each(NAMES.split(' '))('a field or image named %s hides nothing', (name) => {
    const markup = (text) => `<form id="f"><input name="${name}"><p>${text}</p></form>`;
    const { document: page } = new JSDOM(markup('a')).window;
    const [form, input] = page.querySelectorAll('form, input');
    const print = formatHtml(page);
    for (const node of [form, page]) Object.defineProperty(node, name, { value: input });
    expect(formatHtml(form, { shadowDom: true })).toBe(formatHtml(markup('a')));
    expect(formatHtml(page)).toBe(print);
    expect(formatHtml(input)).toBe(`<input name="${name}">`);
  });
});
