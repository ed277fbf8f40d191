// npm run bench [-- PATTERN]: prints all figures, those in docs/performance.md among them, or the rows whose names match the pattern.
import { cpus, totalmem } from 'node:os';
import { archives } from './archives.mjs';
import { CASES, HARD, PASSING, USUAL } from './cases.mjs';
import { megabytes, milliseconds, table, times } from './figures.mjs';
import { HEAP_CAP, inFolder, inTurns, ROUNDS } from './jobs.mjs';
import { HOSTILE } from './limits.mjs';
import { LOADING } from './loading.mjs';
import { comparisonsIn, SIZES } from './pairs.mjs';
import { schematron } from './schematron.mjs';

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
  const groups = Object.entries({ passing: PASSING, usual: USUAL, hard: HARD });
  const names = groups.flatMap(([group, cases]) => chosen(Object.keys(cases), group));
  const tools = chosen([US, PEER, 'chai-xml', 'dom-compare'], 'tools');
  const [tiny, small, large] = Object.keys(SIZES);
  const peerOf = (name) => CASES[name].peer ?? [PEER, name in PASSING ? name : 'orders'];
  const of = compareAll(folder, [
    ...names.flatMap((name) => [
      [...peerOf(name), small],
      [US, name, small],
      [US, name, large],
    ]),
    ...tools.flatMap((tool) => [tiny, small].map((size) => [tool, 'orders', size, 1])),
  ]);

  table(
    'Comparisons, each failure with its report',
    ['case', small, 'speed against the peer', large, `peak memory at ${large}`],
    names.map((name) => {
      const [{ ms }, { ms: largeMs, peak }] = [small, large].map((size) => of(US, name, size));
      const speed = of(...peerOf(name), small).ms / ms;
      return [name, milliseconds(ms), `**${times(speed)}**`, milliseconds(largeMs), megabytes(peak)];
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
if (pattern.test('schematron')) inFolder(schematron);
