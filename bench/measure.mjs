// One measurement, in a process of its own so that its peak memory is its own. It prints JSON.
import { createRequire } from 'node:module';
import { CASES } from './documents.mjs';
import { fakeExpect, TOOLS } from './tools.mjs';

const SECONDS = 1;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(work) {
  const start = performance.now();
  const result = work();
  return { result, ms: performance.now() - start };
}

async function comparison(tool, name, bytes) {
  const before = process.memoryUsage.rss();
  const { control, test, options, records, differences } = CASES[name](Number(bytes));
  const compare = await TOOLS[tool](options);
  globalThis.gc();
  const first = timed(() => compare(control, test));
  const peak = process.resourceUsage().maxRSS * 1024;
  const isRight = first.result === differences(records);

  const times = [];
  const start = performance.now();
  while (isRight && first.ms < 5000 && (times.length < 3 || performance.now() - start < SECONDS * 1000)) {
    times.push(timed(() => compare(control, test)).ms);
  }
  // A tool that passes everything would be fast too.
  const seesEdit =
    tool === 'saxes alone' || name !== 'passing' || bytes > 2e6 || compare(control, test.replace('EUR', 'USD')) > 0;
  return {
    right: isRight && seesEdit,
    ms: median(times) ?? first.ms,
    firstMs: first.ms,
    peak,
    added: peak - before,
    bytes: control.length,
  };
}

function loading(name) {
  fakeExpect();
  const require = createRequire(import.meta.url);
  return { ms: timed(() => require(name)).ms };
}

const [kind, ...args] = process.argv.slice(2);
const refusal = async (name) => (await import('./limits.mjs')).timeRefusal(name);
console.log(JSON.stringify(await { load: loading, compare: comparison, refuse: refusal }[kind](...args)));
