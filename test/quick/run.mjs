// npm run test:quick [-- FILE... | --watch]: runs the in-process tests on the source. Other flags go to Jest.
import { run } from 'jest';
import { needBuild } from './jest.config.mjs';

// Jest's own --watch follows imports, and cannot see through the bundle which tests a source file concerns.
const args = process.argv.slice(2).map((arg) => (arg === '--watch' ? '--watchAll' : arg));

for (const file of needBuild.filter((file) => args.some((arg) => `test/${file}`.includes(arg)))) {
  console.error(`test/${file} starts processes, and is left out. Run it with: npm test -- test/${file}`);
}

await run(['--config', 'test/quick/jest.config.mjs', ...args]);
