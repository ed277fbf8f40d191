import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import React from 'react';
import { afterEach, expect, test } from 'vitest';
import 'xmlalike/vitest';
import { Signup } from './signup.jsx';

afterEach(cleanup);

test('each label and hint belongs to its field', () => {
  const form = render(<Signup />).container.firstChild;
  const expected = `
    <form class="signup">
      <label for="email">Email</label>
      <input id="email" type="email" aria-describedby="hint">
      <p id="hint">We send one letter a month.</p>
      <input id="news" type="checkbox">
      <label for="news">Also send offers</label>
    </form>`;
  const options = { generatedIds: true, ignoreClasses: /^css-/ };

  expect(form).toBeSimilarHtml(expected, options);
  // The ids may have any names, but a label that points at another field fails.
  expect(form).not.toBeSimilarHtml(expected.replace('for="news"', 'for="email"'), options);
});

test('the form holds what was entered', () => {
  const { container } = render(<Signup />);
  const ticked = '<input type="checkbox" checked>';
  expect(container).not.toContainHtml(ticked, { formState: true });

  fireEvent.change(screen.getByLabelText('Email'), { target: { value: 'tea@example.com' } });
  fireEvent.click(screen.getByLabelText('Also send offers'));

  expect(container).toContainHtml('<input type="email" value="tea@example.com">', { formState: true });
  expect(container).toContainHtml(ticked, { formState: true });
});
