// How many cases a test tries. `npm test` tries them all, and `npm run test:quick` one in ten.
const fc = require('fast-check');

const ONE_IN = Number(process.env.ONE_CASE_IN ?? 1);

/** The parameters for fast-check, with a fixed seed. Set SEED and RUNS to look further. */
function sampling(runs) {
  return { seed: Number(process.env.SEED ?? 20261220), numRuns: Number(process.env.RUNS ?? Math.ceil(runs / ONE_IN)) };
}

function check(property, runs = 300) {
  fc.assert(property, sampling(runs));
}

/** The cases to try from a long list. The first is always among them. */
function thinned(cases) {
  return cases.filter((_, index) => index % ONE_IN === 0);
}

module.exports = { check, sampling, thinned };
