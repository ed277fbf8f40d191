import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CASES } from './cases.mjs';

export const SIZES = { '2 KB': 2e3, '1 MB': 1e6, '10 MB': 1e7 };

/** Gives a function that writes the documents of a case into the folder, once, and returns a job's arguments. */
export function comparisonsIn(folder) {
  const written = new Map();
  const write = (name, size) => {
    const pair = join(folder, String(written.size));
    const { records, ...sides } = CASES[name].documents(SIZES[size]);
    for (const [side, text] of Object.entries(sides)) writeFileSync(`${pair}-${side}`, text);
    return [pair, CASES[name].differences?.(records) ?? 0];
  };
  return (tool, name, size) => {
    const key = `${name} ${size}`;
    if (!written.has(key)) written.set(key, write(name, size));
    return ['compare', tool, name, ...written.get(key)];
  };
}
