/** Each difference as its type and its path: the control's, or the test's where the control has no node there. */
function brief(diff) {
  return diff.differences.map(({ comparison: { type, controlDetails, testDetails } }) => {
    const isExtra = type.endsWith('LOOKUP') && controlDetails.value === null;
    return `${type} ${isExtra ? `+${testDetails.xpath}` : controlDetails.xpath}`;
  });
}

/** The error that `work` throws. It fails the test if there is none. */
function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

function repeat(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** The same shuffle on every run. */
function shuffled(items, seed = 1) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0);
  const ranked = items.map((item) => [next(), item]);
  return ranked.sort(([a], [b]) => a - b).map(([, item]) => item);
}

module.exports = { brief, errorOf, repeat, shuffled };
