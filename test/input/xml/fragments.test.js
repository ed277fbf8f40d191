const { DOMImplementation } = require('@xmldom/xmldom');
const { formatXml } = require('xmlalike');
const { messageOf, verdicts } = require('../../support/verdicts');

const namespaces = { v: 'urn:v', xsi: 'http://www.w3.org/2001/XMLSchema-instance' };
const BOUND = { fragment: true, namespaces };
const plainNode = new DOMImplementation().createDocument(null, '').createElement('v:a');

verdicts('toBeSimilarXml', [
  ['holds', 'a bound prefix', '<v:a v:b="1"/>', '<a xmlns="urn:v" xmlns:w="urn:v" w:b="1"/>', BOUND],
  ['holds', 'the same in the expected fragment', '<a xmlns="urn:v"/>', '<v:a/>', BOUND],
  ['fails', 'another namespace', '<v:a/>', '<a xmlns="urn:w"/>', BOUND],
  ['fails', 'a prefix that the fragment binds itself', '<v:a xmlns:v="urn:w"/>', '<v:a/>', BOUND],
  ['holds', 'the binding after such an element', '<b xmlns:v="urn:w"/><v:a/>', '<b/><a xmlns="urn:v"/>', BOUND],
  ['holds', 'a prefix in a value', '<a type="v:T"/>', '<a xmlns:v="urn:v" type="v:T"/>', BOUND],
  ['fails', 'a prefix in a value, rebound', '<a xmlns:v="urn:w" type="v:T"/>', '<a type="v:T"/>', BOUND],
  ['holds', 'a schema type', '<a xsi:type="v:T"/>', '<a xmlns:w="urn:v" xsi:type="w:T"/>', BOUND],
  ['holds', 'a DOM without namespaces', plainNode, '<a xmlns="urn:v"/>', BOUND],
  [
    'fails',
    'the empty prefix, which is for paths',
    '<a/>',
    '<a xmlns="urn:v"/>',
    { fragment: true, namespaces: { '': 'urn:v' } },
  ],
  ['throws', 'a prefix that is not bound', '<w:a/>', '<a/>', BOUND],
  ['throws', 'a whole document', '<v:a/>', '<a xmlns="urn:v"/>', { namespaces }],
]);

verdicts('toBeWellFormedXml', [
  ['holds', 'a bound prefix', '<v:a/>', BOUND],
  ['fails', 'a whole document', '<v:a/>', { namespaces }],
  ['fails', 'one attribute under two prefixes', '<a xmlns:w="urn:v" v:b="1" w:b="2"/>', BOUND],
]);

verdicts('toContainXml', [
  ['holds', 'in a fragment', '<url><v:a/></url>', '<v:a/>', BOUND],
  ['throws', 'in a whole document', '<url><v:a/></url>', '<v:a/>', { namespaces }],
]);

verdicts('toHaveXPath', [['holds', 'in a fragment', '<v:a>1</v:a>', '/v:a', 1, BOUND]]);

test.each([{}, { strictDeclarations: true }, { check: 'identical' }])(
  'a print matches its fragment under %p',
  (more) => {
    const options = { ...BOUND, ...more };
    const fragment = '<url><v:a xsi:type="v:T"><b type="v:U"/></v:a></url><v:a/>';
    expect(fragment).toBeSimilarXml(formatXml(fragment, options), options);
  },
);

test('the error for a prefix names both options', () => {
  expect(messageOf('<v:a/>', 'toBeWellFormedXml')).toMatch(/option fragment .* option namespaces/);
});
