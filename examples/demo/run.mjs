// Runs a passing and a failing assertion under each runner. It succeeds if each reports just that.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

const RUNS = [
  ['jest --config={} --rootDir=. --testRegex=jest.demo.cjs --transform={} --verbose', /1 failed, 1 passed/],
  ['vitest run', /1 failed \| 1 passed/],
  ['mocha mocha.demo.mjs', /1 passing.*\s+1 failing/],
];

const cwd = fileURLToPath(new URL('.', import.meta.url));
const env = { ...process.env, [process.stdout.isTTY && !process.env.NO_COLOR ? 'FORCE_COLOR' : 'NO_COLOR']: '1' };
for (const [command, summary] of RUNS) {
  console.log(`\n━━━ ${command.split(' ')[0]} ━━━\n`);
  const { stdout } = spawnSync(`${command} 2>&1`, { shell: true, cwd, env, encoding: 'utf8' });
  console.log(stdout);
  const output = stripVTControlCharacters(stdout);
  if (!summary.test(output) || !output.includes('2 differences')) process.exitCode = 1;
}
console.log(
  process.exitCode ? 'The demo did not go as planned.' : 'Each runner passed one test and failed one, as planned.',
);
