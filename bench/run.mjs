// npm run bench [-- PATTERN]: prints the results in docs/performance.md, or the rows whose names match the pattern.
import { cpus, totalmem } from 'node:os';
import { archives } from './archives.mjs';
import { HARD, PASSING } from './cases.mjs';
import { megabytes, milliseconds, table, times } from './figures.mjs';
import { HEAP_CAP, inFolder, inTurns, ROUNDS } from './jobs.mjs';
import { HOSTILE } from './limits.mjs';
import { LOADING } from './loading.mjs';
import { comparisonsIn, SIZES } from './pairs.mjs';
import { TOOLS } from './tools.mjs';

const [US, PEER] = ['xmlalike', 'libxml2-wasm'];

const pattern = new RegExp(process.argv[2] ?? '', 'i');
const chosen = (names, section) => names.filter((name) => pattern.test(name) || pattern.test(section));

/** Measures each `[tool, case, size, rounds]`, and gives a function that finds the result of one. */
function compareAll(folder, wanted) {
  const argsOf = comparisonsIn(folder);
  const results = inTurns(
    wanted.map(([tool, name, size, rounds = ROUNDS]) => ({
      key: [tool, name, size].join(),
      args: argsOf(tool, name, size),
      rounds,
    })),
  );
  return (...key) => results.get(key.join());
}

function comparisons(folder) {
  const passing = chosen(Object.keys(PASSING), 'passing');
  const hard = chosen(Object.keys(HARD), 'hard');
  const tools = chosen(Object.keys(TOOLS), 'tools');
  const sizes = Object.keys(SIZES);
  const [tiny, small, large] = sizes;
  const like = (name) => HARD[name].like ?? 'orders';
  const of = compareAll(folder, [
    ...passing.flatMap((name) => sizes.flatMap((size) => [US, PEER].map((tool) => [tool, name, size]))),
    ...hard.flatMap((name) => [
      [PEER, like(name), small],
      [US, name, small],
      [US, name, large],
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
inFolder(comparisons);
timeEach('Loading', 'package', 'load', chosen(Object.keys(LOADING), 'loading'), 5 * ROUNDS);
timeEach(
  `Time to a limit error, with the heap capped at ${HEAP_CAP} MB`,
  'input',
  'refuse',
  chosen(Object.keys(HOSTILE), 'limits'),
  ROUNDS,
);
if (pattern.test('archives')) inFolder(archives);
