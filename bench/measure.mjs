// One measurement, in a process of its own so that its peak memory is its own. It prints JSON.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { CASES, PASSING } from './cases.mjs';
import { median } from './figures.mjs';
import { fakeExpect, TOOLS } from './tools.mjs';

const SECONDS = 0.8;
/** A comparison that takes longer warms itself up, and is repeated only once. */
const SLOW_MS = 700;

function timed(work) {
  const start = performance.now();
  const result = work();
  return { result, ms: performance.now() - start };
}

/** `pair` is the start of the names of two files. Reading them keeps the making of the documents out of the peak. */
async function comparison(tool, name, pair, differences) {
  const compare = await TOOLS[tool](CASES[name].options);
  const before = process.memoryUsage.rss();
  const [control, test] = ['control', 'test'].map((side) => readFileSync(`${pair}-${side}`, 'utf8'));
  const first = timed(() => compare(control, test));
  const peak = process.resourceUsage().maxRSS * 1024;
  if (first.result !== Number(differences)) throw new Error(`${first.result} differences, not ${differences}`);

  const times = [];
  const start = performance.now();
  while (times.length < (first.ms < SLOW_MS ? 5 : 1) || performance.now() - start < SECONDS * 1000) {
    times.push(timed(() => compare(control, test)).ms);
  }
  // A tool that passes everything would be fast too.
  if (name in PASSING && control.length < 2e6 && compare(control, test.replace('EUR', 'USD')) === 0)
    throw new Error('An edit went unnoticed.');
  return { ms: median(times), firstMs: first.ms, peak, added: peak - before };
}

function loading(name) {
  fakeExpect();
  const require = createRequire(import.meta.url);
  return { ms: timed(() => require(name)).ms };
}

const [kind, ...args] = process.argv.slice(2);
const refusal = async (name) => (await import('./limits.mjs')).timeRefusal(name);
console.log(JSON.stringify(await { load: loading, compare: comparison, refuse: refusal }[kind](...args)));
