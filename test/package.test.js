const { peerDependencies, peerDependenciesMeta } = require('../package.json');

// npm refuses an install where even an optional peer is present in a version outside its range.
test.each(Object.keys(peerDependencies))('the peer %s never blocks an install', (name) => {
  expect([peerDependencies[name], peerDependenciesMeta[name]]).toEqual(['*', { optional: true }]);
});
