require('xmlalike/jest');
const matchers = require('xmlalike/matchers');

const NAMES = Object.keys(matchers).filter((name) => name !== 'createMatchers');

test.each(NAMES)('%s refuses an argument too many', async (name) => {
  const call = async () => expect('<a/>')[name]('a.xml', undefined, undefined, { subset: true });
  await expect(call()).rejects.toThrow(`${name} takes`);
});
