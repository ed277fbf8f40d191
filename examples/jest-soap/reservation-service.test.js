const { reservationReply } = require('./reservation-service');

const NOW = new Date('2031-03-01T09:00:00Z');
const request = { messageId: `urn:uuid:${crypto.randomUUID()}`, sku: 'tea' };

// A reply that was recorded once, with other ids and in another time zone.
const RECORDED = `
  <soap:Envelope xmlns:soap="http://www.w3.org/2003/05/soap-envelope" xmlns:wsa="http://www.w3.org/2005/08/addressing" xmlns="urn:example:stock">
    <soap:Header>
      <wsa:MessageID>urn:uuid:22222222-2222-4222-8222-222222222222</wsa:MessageID>
      <wsa:RelatesTo>urn:uuid:11111111-1111-4111-8111-111111111111</wsa:RelatesTo>
      <timestamp>
        <created>2031-03-01T10:00:00+01:00</created>
        <expires>2031-03-01T10:05:00+01:00</expires>
      </timestamp>
    </soap:Header>
    <soap:Body>
      <reserved sku="tea" request="urn:uuid:11111111-1111-4111-8111-111111111111"/>
    </soap:Body>
  </soap:Envelope>`;

const options = {
  generatedIds: /urn:uuid:[0-9a-f-]{36}/,
  compareAs: { '//timestamp/*': 'instant' },
};

test('the reply has an id of its own, relates to the request, and is valid for five minutes', () => {
  const reply = reservationReply(request, NOW);
  expect(reply).toBeSimilarXml(RECORDED, options);
  expect(reply).toHaveXPath('//RelatesTo', request.messageId);
});

test('neither the ids nor the times are ignored', () => {
  const withTheIdOfTheRequest = reservationReply(request, NOW).replace(/urn:uuid:[^<]+/, request.messageId);
  const aSecondLate = reservationReply(request, new Date('2031-03-01T09:00:01Z'));
  expect(withTheIdOfTheRequest).not.toBeSimilarXml(RECORDED, options);
  expect(aSecondLate).not.toBeSimilarXml(RECORDED, options);
});
