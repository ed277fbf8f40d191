import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './figures.mjs';

export const ROUNDS = Number(process.env.ROUNDS ?? 3);
/** In megabytes, for the jobs that must refuse their input. */
export const HEAP_CAP = 128;
const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));

function measure(args, build = '') {
  const cap = args[0].startsWith('refuse') ? [`--max-old-space-size=${HEAP_CAP}`] : [];
  const env = { ...process.env, BUILD: build };
  const child = spawnSync(process.execPath, [...cap, MEASURE, ...args], { encoding: 'utf8', env });
  // An earlier build refuses the options that it does not have yet.
  if (child.status !== 0 && build && child.stderr.includes('XmlUsageError')) return {};
  if (child.status !== 0) throw new Error(`${args.join(' ')} failed:\n${child.stderr}`);
  return JSON.parse(child.stdout);
}

/** The jobs take turns, so that a slow minute hits them alike. Gives what `pick` makes of each figure, by the job's key. */
export function inTurns(jobs, pick = median) {
  const results = new Map(jobs.map(({ key }) => [key, []]));
  for (let round = 0; jobs.some(({ rounds }) => round < rounds); round++) {
    for (const { key, args, rounds, build } of jobs)
      if (results.get(key).length === round && round < rounds) results.get(key).push(measure(args, build));
  }
  const picked = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((figure) => [figure, pick(all.map((each) => each[figure]))]));
  return new Map([...results].map(([key, all]) => [key, picked(all)]));
}

export function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'xmlalike-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
