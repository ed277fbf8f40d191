import { expect, test } from 'vitest';
import { page } from 'vitest/browser';

function render(markup) {
  document.body.innerHTML = markup;
  return document.body.firstElementChild;
}

test('a live element', () => {
  const list = render('<ul class="b a" style="color: #f00"><li>Tea</li></ul>');
  expect(list).toBeSimilarHtml('<ul class="a b" style="color:#f00"> <li>Tea </ul>');
  expect(list).toHaveXPath('count(//li)', 1);
  expect(() => expect(list).toContainHtml('<li>Rum</li>')).toThrow(/Rum[^]*Tea/);
});

test('a locator', async () => {
  render('<button onclick="this.textContent = `Paid`">Pay</button>');
  const button = page.getByRole('button');
  expect(button).toContainHtml('Pay');
  await button.click();
  expect(button).not.toContainHtml('Pay');
  await expect.element(button).toContainHtml('Paid');
});

test('the state of a form', async () => {
  const form = render('<form><input name="city"></form>');
  await page.getByRole('textbox').fill('Oslo');
  expect(form).toBeSimilarHtml('<form><input name="city" value="Oslo"></form>', { formState: true });
  expect(form).not.toBeSimilarHtml('<form><input name="city"></form>', { formState: true });
});

test('a shadow root', () => {
  const host = render('<div></div>');
  host.attachShadow({ mode: 'open' }).innerHTML = '<b>1</b>';
  expect(host).toBeSimilarHtml('<div><template shadowrootmode="open"><b>1</b></template></div>');
  expect(host).not.toBeSimilarHtml('<div><template shadowrootmode="open"><b>2</b></template></div>');
});

// In a browser, a field hides the property of its form that has the same name.
test.each([
  ...['attributes', 'childNodes', 'firstChild', 'nextSibling', 'parentNode', 'ownerDocument', 'shadowRoot'],
  ...['nodeType', 'nodeName', 'localName', 'namespaceURI', 'element', 'content'],
])('a form with a field named %s', (name) => {
  const markup = (action, text) => `<form action="${action}"><input name="${name}"><p>${text}</p></form>`;
  const form = render(markup('/a', 'one'));
  expect(form).toBeSimilarHtml(markup('/a', 'one'));
  expect(form).not.toBeSimilarHtml(markup('/b', 'one'));
  expect(form).not.toBeSimilarHtml(markup('/a', 'two'));
  const around = render(`<div>${markup('/a', 'one')}<hr></div>`);
  expect(around).toBeSimilarHtml(`<div>${markup('/a', 'one')}<hr></div>`);
  expect(around).not.toBeSimilarHtml('<div><form></form><hr></div>');
});
