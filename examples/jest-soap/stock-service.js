const STOCK = { tea: 12, jam: 0 };

/** Answers a stock query as a SOAP stack would: on one line, with generated prefixes and a fresh id. */
function stockResponse(skus) {
  const items = skus.map((sku) => `<ns2:item sku="${sku}"><ns2:units>${STOCK[sku]}</ns2:units></ns2:item>`);
  return (
    '<?xml version="1.0" encoding="UTF-8"?><S:Envelope xmlns:S="http://www.w3.org/2003/05/soap-envelope" xmlns:ns2="urn:example:stock">' +
    `<S:Header><ns2:request id="${crypto.randomUUID()}" at="${new Date().toISOString()}"/></S:Header>` +
    `<S:Body><ns2:stock>${items.join('')}</ns2:stock></S:Body></S:Envelope>`
  );
}

module.exports = { stockResponse };
