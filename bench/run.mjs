// npm run bench: prints the tables of docs/performance.md. The tools take turns, so that a slow minute hits them alike.
import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { CASES } from './documents.mjs';
import { HOSTILE } from './limits.mjs';
import { TOOLS } from './tools.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const TIMEOUT_SECONDS = 60;
const HEAP_CAP = 128;
const SIZES = { '2 KB': 2e3, '1 MB': 1e6, '10 MB': 1e7 };
const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en');
const ms = ({ ms }) => `${figure(ms)} ms`;
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
const times = (ratio) => `${ratio.toFixed(1)}×`;

function measure(args) {
  const cap = args[0] === 'refuse' ? [`--max-old-space-size=${HEAP_CAP}`] : [];
  const child = spawnSync(process.execPath, ['--expose-gc', ...cap, MEASURE, ...args], {
    encoding: 'utf8',
    timeout: TIMEOUT_SECONDS * 1000,
  });
  if (child.error?.code === 'ETIMEDOUT') return { problem: `no answer in ${TIMEOUT_SECONDS} s` };
  if (child.status !== 0) throw new Error(`${args.join(' ')} failed:\n${child.stderr}`);
  const result = JSON.parse(child.stdout);
  if (result.right === false && args[1] === 'xmlalike') throw new Error(`xmlalike is wrong on ${args.join(' ')}`);
  return result.right === false ? { problem: 'wrong verdict' } : result;
}

/** Runs every job once a round, and gives the median of each figure. A job that has a problem is not tried again. */
function inTurns(jobs, rounds) {
  const results = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, i) => results[i][0]?.problem ?? results[i].push(measure(job)));
  }
  const medians = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((each) => each[key]))]));
  return results.map((all) => all.find(({ problem }) => problem) ?? medians(all));
}

function table(title, head, rows) {
  console.log(`\n### ${title}\n`);
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}

const tools = Object.keys(TOOLS);
const peers = tools.filter((tool) => tool !== 'xmlalike' && tool !== 'saxes alone');
const hardCases = Object.keys(CASES).filter((name) => name !== 'passing');
const jobs = [
  ...Object.values(SIZES).flatMap((bytes) => tools.map((tool) => ['compare', tool, 'passing', bytes])),
  ...hardCases.flatMap((name) => [1e6, 1e7].map((bytes) => ['compare', 'xmlalike', name, bytes])),
];
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
const results = inTurns(jobs, ROUNDS);
const of = (tool, name, bytes) =>
  results[jobs.findIndex((job) => job.join() === ['compare', tool, name, bytes].join())];

function passingTable(title, cell, lead) {
  const rows = tools.map((tool) => [
    tool,
    ...Object.values(SIZES)
      .map((bytes) => of(tool, 'passing', bytes))
      .map((result) => result.problem ?? cell(result)),
  ]);
  table(title, ['tool', ...Object.keys(SIZES)], lead ? [...rows, lead] : rows);
}
const fastestPeer = (bytes) => Math.min(...peers.map((peer) => of(peer, 'passing', bytes).ms ?? Infinity));
const lead = Object.values(SIZES).map(
  (bytes) => `**${times(fastestPeer(bytes) / of('xmlalike', 'passing', bytes).ms)}**`,
);
passingTable('A passing comparison', ms, ['**fastest peer ÷ xmlalike**', ...lead]);
passingTable('Peak memory of the process', ({ peak }) => megabytes(peak));

table(
  'Hard cases, each with its report',
  ['case', '1 MB', "of `chai-xml`'s passing time", '10 MB', 'growth in time', 'growth in memory'],
  ['passing', ...hardCases].map((name) => {
    const [small, large] = [1e6, 1e7].map((bytes) => of('xmlalike', name, bytes));
    if (small.problem ?? large.problem) return [name, small.problem ?? large.problem, '', '', '', ''];
    const share = small.ms / of('chai-xml', 'passing', 1e6).ms;
    return [name, ms(small), share.toFixed(2), ms(large), times(large.ms / small.ms), times(large.added / small.added)];
  }),
);

const packages = ['xmlalike/jest', 'xmlalike/matchers', 'chai-xml'];
const loads = inTurns(
  packages.map((name) => ['load', name]),
  5 * ROUNDS,
);
table(
  'Loading',
  ['package', 'time'],
  packages.map((name, i) => [`\`${name}\``, ms(loads[i])]),
);

const hostile = Object.keys(HOSTILE);
const refusals = inTurns(
  hostile.map((name) => ['refuse', name]),
  ROUNDS,
);
table(
  `Time to a limit error, with the heap capped at ${HEAP_CAP} MB`,
  ['input', 'time'],
  hostile.map((name, i) => [name, ms(refusals[i])]),
);
