// How Node is reached. The build for browsers takes browser/node.ts in place of this file.
import * as fs from 'node:fs';
import Module from 'node:module';
import { ownRequire, runningModule, type Require } from './own-require';

/** Node's own `require`, which no test runner's mocks reach. `undefined` where there is no Node. */
export const nodeRequire: Require | undefined = ownRequire(runningModule() ?? Module);

/** What `import` gives. An ES module keeps its functions when a test replaces them on `fs`. */
export const importedFs: object = fs;
