// npm run bench:against -- FOLDER [PATTERN]: times each row on this build and on the one in FOLDER, in turns.
import { CASES, PASSING } from './cases.mjs';
import { milliseconds, table, times } from './figures.mjs';
import { inFolder, inTurns, ROUNDS } from './jobs.mjs';
import { HOSTILE } from './limits.mjs';
import { LOADING } from './loading.mjs';
import { comparisonsIn, SIZES } from './pairs.mjs';

const [other, source = ''] = process.argv.slice(2);
if (!other) throw new Error('Name the folder of another checkout, installed and built.');
const pattern = new RegExp(source, 'i');

inFolder((folder) => {
  const argsOf = comparisonsIn(folder);
  const sizesOf = (name) => Object.keys(SIZES).slice(name in PASSING ? 0 : 1);
  const rows = [
    ...Object.keys(CASES).flatMap((name) =>
      sizesOf(name).map((size) => [`${name}, ${size}`, () => argsOf('xmlalike', name, size), ROUNDS]),
    ),
    ...Object.keys(LOADING)
      .filter((name) => name.startsWith('xmlalike'))
      .map((name) => [`loading ${name}`, () => ['load', name], 5 * ROUNDS]),
    ...Object.keys(HOSTILE).map((name) => [`limit: ${name}`, () => ['refuse', name], 5 * ROUNDS]),
  ].filter(([name]) => pattern.test(name));
  const results = inTurns(
    rows.flatMap(([name, args, rounds]) =>
      ['', other].map((build) => ({ key: build + name, args: args(), rounds, build })),
    ),
    // Both do the same work, and a busy machine only ever adds to a time.
    (rounds) => Math.min(...rounds),
  );
  table(
    `Against ${other}`,
    ['row', 'this build', 'the other', 'speed against it'],
    rows.map(([name]) => {
      const [ours, theirs] = ['', other].map((build) => results.get(build + name).ms);
      return [name, milliseconds(ours), ...(theirs ? [milliseconds(theirs), times(theirs / ours)] : ['refused', ''])];
    }),
  );
});
