/** Answers a request as a stack with WS-Addressing would: with a fresh id, and the time in UTC. */
function reservationReply({ messageId, sku }, now) {
  const expires = new Date(now.getTime() + 5 * 60_000);
  return (
    '<S:Envelope xmlns:S="http://www.w3.org/2003/05/soap-envelope" xmlns:ns2="http://www.w3.org/2005/08/addressing" xmlns:ns3="urn:example:stock">' +
    `<S:Header><ns2:MessageID>urn:uuid:${crypto.randomUUID()}</ns2:MessageID><ns2:RelatesTo>${messageId}</ns2:RelatesTo>` +
    `<ns3:timestamp><ns3:created>${now.toISOString()}</ns3:created><ns3:expires>${expires.toISOString()}</ns3:expires></ns3:timestamp></S:Header>` +
    `<S:Body><ns3:reserved sku="${sku}" request="${messageId}"/></S:Body></S:Envelope>`
  );
}

module.exports = { reservationReply };
