require('xmlalike/jest');

/** The message with which the assertion fails. Under `.not` it must pass. */
async function failureOf(document, ...schema) {
  await expect(document).not.toBeValidXml(...schema);
  return (await rejectionOf(expect(document).toBeValidXml(...schema))).message;
}

/** The message of the error that the assertion throws, which must be the same with and without `.not`. */
async function errorOf(document, ...schema) {
  const plain = await rejectionOf(expect(document).toBeValidXml(...schema));
  const negated = await rejectionOf(expect(document).not.toBeValidXml(...schema));
  expect(negated.message).toBe(plain.message);
  expect(plain.name).toMatch(/^Xml\w+Error$/);
  return plain.message;
}

/** The ids of the Schematron assertions that a document violates. */
async function violatedBy(document, schema) {
  const message = await expect(document)
    .toBeValidXml(schema)
    .then(
      () => '',
      (error) => (error.matcherResult ? error.message : Promise.reject(error)),
    );
  return message
    .split('\n\n')
    .filter((item) => /^\d+\. invalid/.test(item))
    .map((item) => /rule {2}(\S+)/.exec(item)[1]);
}

function rejectionOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('The assertion passed.')),
    (error) => error,
  );
}

module.exports = { errorOf, failureOf, violatedBy };
