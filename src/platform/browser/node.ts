// Replaces ../node.ts in the build for browsers, and so imports nothing from Node. Test runners that imitate a browser
// pick this build too, so it still looks for Node at run time.
import type * as Twin from '../node';
import { ownRequire, runningModule, type NodeModule } from '../own-require';

const { jest } = import.meta as { jest?: { requireActual(name: string): NodeModule } };
const found = runningModule() ?? jest?.requireActual('node:module');

export const nodeRequire: typeof Twin.nodeRequire = found && ownRequire(found);

export const importedFs: typeof Twin.importedFs = {};
