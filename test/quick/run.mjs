// npm run test:quick [-- FILE... | --watch]: runs the in-process tests on the source. Other flags go to Jest.
// npm run coverage is the same with --coverage.
import { run } from 'jest';

// Jest's own --watch follows imports, and cannot see through the bundle which tests a source file concerns.
const args = process.argv.slice(2).map((arg) => (arg === '--watch' ? '--watchAll' : arg));

for (const file of args.filter((arg) => arg.endsWith('.built.test.js'))) {
  console.error(`${file} needs the built package, and is left out. Run it with: npm test -- ${file}`);
}

// See test/support/sampling.js.
process.env.ONE_CASE_IN ??= '10';

const config = args.includes('--coverage') ? 'coverage' : 'jest';
await run(['--config', `test/quick/${config}.config.mjs`, ...args]);
