// Gives access to Node's modules. The build for browsers takes browser/node.ts in place of this file.
import * as fs from 'node:fs';
import Module from 'node:module';
import { ownRequire, runningModule, type Require } from './own-require';

/** Node's own `require`, which no test runner's mocks reach. `undefined` where there is no Node. */
export const nodeRequire: Require | undefined = ownRequire(runningModule() ?? Module);

/** `fs` as an ES module. It still has the original functions after a test has put spies on the CommonJS `fs`. */
export const importedFs: object = fs;
