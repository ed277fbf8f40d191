const { compareXml, DiffBuilder } = require('xmlalike');
const { brief } = require('../../support/differences');
const { verdicts } = require('../../support/verdicts');

describe('a prefix in a value', () => {
  const wsdl = (declaration) => `<d ${declaration}><t:e xmlns:t="urn:own"/><e type="t:A"/><e>t:B</e></d>`;
  const used = (value, uri) => `<d xmlns:t="${uri}"><e v="${value}"/></d>`;

  verdicts('toBeSimilarXml', [
    ['fails', 'rebound', wsdl('xmlns:t="urn:2"'), wsdl('xmlns:t="urn:1"')],
    ['fails', 'unbound', wsdl(''), wsdl('xmlns:t="urn:1"')],
    ['fails', 'rebound further in', '<d xmlns:t="urn:1"><e xmlns:t="urn:2" v="t:A"/></d>', used('t:A', 'urn:1')],
    ['fails', 'rebound, in any order', used('t:A', 'urn:2'), used('t:A', 'urn:1'), { ignoreOrder: true }],
    ['fails', 'after a minus', used('1-t:a', 'urn:2'), used('1-t:a', 'urn:1')],
    ['fails', 'in an XPath', used('a/child::t:b[1]', 'urn:2'), used('a/child::t:b[1]', 'urn:1')],
    [
      'fails',
      'in a path that qnameValues selects',
      used('/t:a', 'urn:2'),
      used('/t:a', 'urn:1'),
      { qnameValues: '//@v' },
    ],
    ['fails', 'before a placeholder', used('t:A', 'urn:2'), used('t:${xmlunit.ignore}', 'urn:1')],
    ['holds', 'bound in the test only', wsdl('xmlns:t="urn:1"'), wsdl('')],
    ['holds', 'as a part of a URN', used('urn:t:A', 'urn:2'), used('urn:t:A', 'urn:1')],
    ['holds', 'at the end of another word', used('at:A', 'urn:2'), used('at:A', 'urn:1')],
    ['holds', 'with ignoreNamespaces', used('t:A', 'urn:2'), used('t:A', 'urn:1'), { ignoreNamespaces: true }],
    ['holds', 'in ignored content', used('t:A', 'urn:2'), used('t:A', 'urn:1'), { ignoreContent: '//@v' }],
  ]);

  test('one wrong binding is one difference, in names and values alike', () => {
    const make = (uri) => `<d xmlns:t="${uri}"><e v="t:A"/><t:e/><e>t:B</e></d>`;
    expect(brief(compareXml(make('urn:1'), make('urn:2')))).toEqual(['NAMESPACE_URI /d[1]/e[1]/@v']);
    expect(brief(compareXml(wsdl('xmlns:t="urn:1"'), wsdl('')))).toHaveLength(1);
  });

  test('the plain builder does not look', () => {
    expect(DiffBuilder.compare(used('t:A', 'urn:1')).withTest(used('t:A', 'urn:2')).build().hasDifferences()).toBe(
      false,
    );
  });
});
