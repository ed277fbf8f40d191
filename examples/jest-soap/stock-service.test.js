const { xml } = require('xmlalike');
const { stockResponse } = require('./stock-service');

test('answers with the stock of each item', () => {
  expect(stockResponse(['jam', 'tea'])).toBeSimilarXml(
    xml`<soap:Envelope xmlns:soap="http://www.w3.org/2003/05/soap-envelope" xmlns="urn:example:stock">
      <soap:Header>
        <request id="${/^[0-9a-f-]{36}$/}" at="\${xmlunit.isDateTime}"/>
      </soap:Header>
      <soap:Body>
        <stock>
          <item sku="tea"><units>12</units></item>
          <item sku="jam"><units>0</units></item>
        </stock>
      </soap:Body>
    </soap:Envelope>`,
    { ignoreOrder: '//stock' },
  );
});

test('says when an item is sold out', () => {
  const response = stockResponse(['tea', 'jam']);
  expect(response).toContainXml('<item xmlns="urn:example:stock" sku="jam"><units>0</units></item>');
  expect(response).toHaveXPath('//item[units=0]/@sku', 'jam');
});
