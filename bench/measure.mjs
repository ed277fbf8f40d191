// One measurement, in a process of its own so that its peak memory is its own. It prints JSON.
import assert from 'node:assert';
import { existsSync, readFileSync } from 'node:fs';
import { requireInBuild } from './build.mjs';
import { CASES, HARD } from './cases.mjs';
import { median } from './figures.mjs';
import { HOSTILE } from './limits.mjs';
import { LOADING } from './loading.mjs';
import { fakeExpect, TOOLS } from './tools.mjs';

const SECONDS = 0.8;
/** A comparison that takes longer warms itself up, and is repeated less often. */
const SLOW_MS = 1500;

function timed(work) {
  const start = performance.now();
  const result = work();
  return { result, ms: performance.now() - start };
}

/** On Linux `maxRSS` can be that of the parent process, so the kernel's own figure comes first. */
function peakMemory() {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

/** `pair` is the start of the names of two files. Reading them keeps the making of the documents out of the peak. */
async function comparison(tool, name, pair, differences) {
  const compare = await TOOLS[tool](CASES[name], `${pair}-control`);
  const before = process.memoryUsage.rss();
  const [control, test] = ['control', 'test'].map((side) => readFileSync(`${pair}-${side}`, 'utf8'));
  const first = timed(() => compare(control, test));
  const peak = peakMemory();
  if (first.result !== Number(differences)) throw new Error(`${first.result} differences, not ${differences}`);

  const times = [];
  const start = performance.now();
  while (times.length < (first.ms < SLOW_MS ? 7 : 3) || performance.now() - start < SECONDS * 1000) {
    times.push(timed(() => compare(control, test)).ms);
  }
  // A tool that passes everything would be fast too.
  const edit = CASES[name].call === 'toBeWellFormedXml' ? '<' : 'USD';
  if (!(name in HARD) && tool !== 'parse5' && control.length < 2e6 && compare(control, test.replace('EUR', edit)) === 0)
    throw new Error('An edit went unnoticed.');
  return { ms: median(times), firstMs: first.ms, peak, added: peak - before };
}

function loading(name) {
  fakeExpect();
  return { ms: timed(() => LOADING[name](requireInBuild)).ms };
}

function compareZips(control, test, differences) {
  const { compareArchives } = requireInBuild('xmlalike');
  const zips = [control, test].map((file) => readFileSync(file));
  const before = process.memoryUsage.rss();
  const { result, ms } = timed(() => {
    const diff = compareArchives(...zips);
    if (diff.hasDifferences()) diff.report();
    return diff.differences.length;
  });
  if (result !== Number(differences)) throw new Error(`${result} differences, not ${differences}`);
  return { ms, added: peakMemory() - before };
}

/** The cache of compiled rules lies below the working directory. */
async function validation(folder) {
  process.chdir(folder);
  const [invoice, rules] = ['invoice.xml', 'rules.sch'].map((file) => readFileSync(file, 'utf8'));
  const timeOf = async (document, isValid) => {
    const start = performance.now();
    const { pass } = await requireInBuild('xmlalike/matchers').toBeValidXml.call({ promise: '' }, document, rules);
    assert.equal(pass, isValid);
    return performance.now() - start;
  };
  const firstMs = await timeOf(invoice, true);
  const times = [];
  for (let i = 0; i < 7; i++) times.push(await timeOf(invoice, true));
  await timeOf(invoice.replace('0.35', '0.36'), false);
  return { firstMs, ms: median(times) };
}

function timeRefusal(work, errorName) {
  const refusal = requireInBuild('xmlalike')[errorName];
  return { ms: timed(() => assert.throws(work, refusal)).ms };
}

function refuse(name) {
  const [method, input] = HOSTILE[name]();
  const compare = requireInBuild('xmlalike')[method];
  // Loading has rows of its own.
  compare('<a></a>', '<b></b>');
  return timeRefusal(() => compare('<a/>', input), 'XmlLimitError');
}

function refuseZip(file, errorName) {
  const zip = readFileSync(file);
  return timeRefusal(() => requireInBuild('xmlalike').compareArchives(zip, zip), errorName);
}

const [kind, ...args] = process.argv.slice(2);
console.log(
  JSON.stringify(
    await { load: loading, compare: comparison, compareZips, validation, refuse, refuseZip }[kind](...args),
  ),
);
