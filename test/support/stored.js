// Golden files and snapshot entries without a runner. Each stores output in one of the runners' update modes.
const matchers = require('xmlalike/matchers');
const { useFolders } = require('./folder');

/** Returns a function that makes a golden file, which is missing if `content` is `null`. */
function useGoldenFiles() {
  const folder = useFolders()();
  let files = 0;
  return (content, language = 'Xml') => {
    const name = `golden-${files++}`;
    if (content !== null) folder.write({ [name]: content });
    const match = (mode, received, options) => {
      const context = { promise: '', testPath: folder.path('a.test.js'), snapshotState: { snapshotUpdateState: mode } };
      return matchers[`toMatch${language}File`].call(context, received, name, options);
    };
    return { path: folder.path(name), match, passes: (...args) => match(...args).pass, read: () => folder.read(name) };
  };
}

/** The same for an entry of a `.snap` file. It stands in for Jest's books, which the tests of real runners cover. */
function entry(content, language = 'Xml', snapshotFormat = {}) {
  let text = content;
  const match = (mode, received, options) => {
    const snapshotState = {
      _counters: new Map(),
      _snapshotData: text === null ? {} : { 'test 1': text },
      _updateSnapshot: mode,
      snapshotFormat,
      match({ received: handed }) {
        if (mode === 'all' || (mode === 'new' && text === null)) text = handed.toAsymmetricMatcher();
        return { pass: text === handed.toAsymmetricMatcher() };
      },
    };
    const context = { promise: '', currentTestName: 'test', snapshotState };
    return matchers[`toMatch${language}Snapshot`].call(context, received, options);
  };
  return { match, passes: (...args) => match(...args).pass, read: () => text };
}

module.exports = { entry, useGoldenFiles };
