require('xmlalike/jest');

test.each([
  ['<a rel="noopener NOFOLLOW">a</a>', '<a rel="nofollow"></a>'],
  ['<p><iframe sandbox="allow-forms allow-scripts"></iframe></p>', '<iframe sandbox="allow-scripts"></iframe>'],
])('%s neither contains %s nor lacks it', (page, piece) => {
  expect(() => expect(page).toContainHtml(piece)).toThrow('1 difference');
  expect(() => expect(page).not.toContainHtml(piece)).toThrow('and should not');
});

test.each([
  ['<a rel="noopener">a</a>', '<a rel="noopener nofollow"></a>', {}],
  ['<a rel="noopener nofollow">a</a>', '<a rel="nofollow">b</a>', {}],
  ['<a rel="noopener nofollow">a</a>', '<a rel="nofollow">a</a>', { subset: false }],
  ['<iframe sandbox="allow-scripts"></iframe>', '<iframe sandbox=""></iframe>', {}],
])('%s lacks %s, with %j', (page, piece, options) => {
  expect(page).not.toContainHtml(piece, options);
});
