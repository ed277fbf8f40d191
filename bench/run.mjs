// npm run bench [-- PATTERN]: prints the results in docs/performance.md, or the rows whose names match the pattern.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CASES, HARD, PASSING } from './cases.mjs';
import { median, megabytes, milliseconds, table, times } from './figures.mjs';
import { HOSTILE } from './limits.mjs';
import { TOOLS } from './tools.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const HEAP_CAP = 128;
const SIZES = { '2 KB': 2e3, '1 MB': 1e6, '10 MB': 1e7 };
const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));
const [US, PEER] = ['xmlalike', 'libxml2-wasm'];

const pattern = new RegExp(process.argv[2] ?? '', 'i');
const chosen = (names, section) => names.filter((name) => pattern.test(name) || pattern.test(section));

function measure(args) {
  const cap = args[0] === 'refuse' ? [`--max-old-space-size=${HEAP_CAP}`] : [];
  const child = spawnSync(process.execPath, [...cap, MEASURE, ...args], { encoding: 'utf8' });
  if (child.status !== 0) throw new Error(`${args.join(' ')} failed:\n${child.stderr}`);
  return JSON.parse(child.stdout);
}

/** The jobs take turns, so that a slow minute hits them alike. Gives the median of each figure, by the job's key. */
function inTurns(jobs) {
  const results = new Map(jobs.map(({ key }) => [key, []]));
  for (let round = 0; jobs.some(({ rounds }) => round < rounds); round++) {
    for (const { key, args, rounds } of jobs)
      if (results.get(key).length === round && round < rounds) results.get(key).push(measure(args));
  }
  const medians = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((figure) => [figure, median(all.map((each) => each[figure]))]));
  return new Map([...results].map(([key, all]) => [key, medians(all)]));
}

/** Measures each `[tool, case, size, rounds]`, and gives a function that finds the result of one. */
function compareAll(wanted) {
  const folder = mkdtempSync(join(tmpdir(), 'xmlalike-bench-'));
  const written = new Map();
  const pairOf = (name, size) => {
    const key = `${name} ${size}`;
    if (written.has(key)) return written.get(key);
    const pair = join(folder, String(written.size));
    const { records, ...sides } = CASES[name].documents(SIZES[size]);
    for (const [side, text] of Object.entries(sides)) writeFileSync(`${pair}-${side}`, text);
    return written.set(key, [pair, CASES[name].differences?.(records) ?? 0]).get(key);
  };
  try {
    const results = inTurns(
      wanted.map(([tool, name, size, rounds = ROUNDS]) => ({
        key: [tool, name, size].join(),
        args: ['compare', tool, name, ...pairOf(name, size)],
        rounds,
      })),
    );
    return (...key) => results.get(key.join());
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function comparisons() {
  const passing = chosen(Object.keys(PASSING), 'passing');
  const hard = chosen(Object.keys(HARD), 'hard');
  const tools = chosen(Object.keys(TOOLS), 'tools');
  const sizes = Object.keys(SIZES);
  const [tiny, small, large] = sizes;
  const like = (name) => HARD[name].like ?? 'orders';
  const of = compareAll([
    ...passing.flatMap((name) => sizes.flatMap((size) => [US, PEER].map((tool) => [tool, name, size]))),
    ...hard.flatMap((name) => [
      [PEER, like(name), small],
      [US, name, small],
      [US, name, large, 1],
    ]),
    ...tools.flatMap((tool) => [tiny, small].map((size) => [tool, 'orders', size, 1])),
  ]);
  const growth = (name) =>
    ['ms', 'added'].map((figure) => times(of(US, name, large)[figure] / of(US, name, small)[figure]));
  const GROWTH = ['growth in time', 'growth in memory'];

  table(
    'A passing comparison',
    ['documents', 'size', US, PEER, 'speed against it', 'peak memory', `peak of ${PEER}`],
    passing.flatMap((name) =>
      sizes.map((size) => {
        const [ours, theirs] = [US, PEER].map((tool) => of(tool, name, size));
        const both = (figure, print) => [print(ours[figure]), print(theirs[figure])];
        return [
          name,
          size,
          ...both('ms', milliseconds),
          `**${times(theirs.ms / ours.ms)}**`,
          ...both('peak', megabytes),
        ];
      }),
    ),
  );
  table(
    'Other cases, each with its report',
    ['case', small, `speed against ${PEER} passing`, large, ...GROWTH],
    [...passing, ...hard].map((name) => {
      const [ms, largeMs] = [small, large].map((size) => of(US, name, size).ms);
      const peer = of(PEER, name in HARD ? like(name) : name, small);
      const label = name in HARD ? name : `${name}, passing`;
      return [label, milliseconds(ms), `**${times(peer.ms / ms)}**`, milliseconds(largeMs), ...growth(name)];
    }),
  );
  table(
    'All tools, on orders that pass',
    ['tool', tiny, small, `${small}, first call`],
    tools.map((tool) => [
      tool,
      ...[of(tool, 'orders', tiny).ms, of(tool, 'orders', small).ms, of(tool, 'orders', small).firstMs].map(
        milliseconds,
      ),
    ]),
  );
}

function timeEach(title, column, kind, names, rounds) {
  const results = inTurns(names.map((name) => ({ key: name, args: [kind, name], rounds })));
  table(
    title,
    [column, 'time'],
    names.map((name) => [name, milliseconds(results.get(name).ms)]),
  );
}

console.log(
  `Measured on ${cpus().length} cores (${cpus()[0].model}) with ${Math.round(totalmem() / 2 ** 30)} GiB and Node ${process.version}.`,
);
comparisons();
timeEach(
  'Loading',
  'package',
  'load',
  chosen(['xmlalike/jest', 'xmlalike/matchers', 'chai-xml'], 'loading'),
  5 * ROUNDS,
);
timeEach(
  `Time to a limit error, with the heap capped at ${HEAP_CAP} MB`,
  'input',
  'refuse',
  chosen(Object.keys(HOSTILE), 'limits'),
  ROUNDS,
);
