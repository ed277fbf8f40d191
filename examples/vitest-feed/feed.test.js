import { expect, test } from 'vitest';
import 'xmlalike/vitest';
import { feed } from './feed.js';

test('lists each post', () => {
  expect(feed(['First flush', 'Cold brew'])).toMatchXmlSnapshot({ ignoreContent: '//updated' });
});

test('has a title without posts', () => {
  expect(feed([])).toMatchXmlInlineSnapshot(
    { ignoreContent: '//updated' },
    `
    <feed xmlns="http://www.w3.org/2005/Atom">
      <title>Tea notes</title>
      <updated>[any]</updated>
    </feed>
  `,
  );
});

test('has real dates', () => {
  // The file has placeholders where the dates are.
  expect(feed(['First flush'])).toMatchXmlFile('one-post.xml');
});
