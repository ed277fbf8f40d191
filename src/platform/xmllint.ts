// Runs xmllint-wasm in a worker and blocks until it answers, so that no test can end before its verdict.
import { XmlUsageError } from '../errors';
import { loadLate } from './late-loading';
import { builtin, needNode } from './modules';
import { nodeRequire } from './node';

/** `problem` is what xmllint printed when it came to no verdict. */
export type LintResult = { readonly valid: boolean; readonly output: string } | { readonly problem: string };

/** Takes the options of xmllint-wasm's `validateXML`, and flags for xmllint itself. */
export type Lint = (options: object, flags: readonly string[]) => LintResult;

const [STARTING, WORKING, DONE] = [0, 1, 2];

// A worker that dies cannot say so to a blocked thread, and no test's time-out fires there. So each wait has a limit.
const STAGES = [
  [STARTING, 60, 'start'],
  [WORKING, 300, 'finish'],
] as const;

const SCRIPT = `
const { file, options, flags, port, signal } = require('worker_threads').workerData;
const reach = (stage) => { Atomics.store(signal, 0, stage); Atomics.notify(signal, 0); };
reach(${WORKING});
Promise.resolve()
  .then(() => require(file).validateXML({ ...options, modifyArguments: (args) => [...flags, ...args] }))
  .then(({ valid, rawOutput }) => ({ valid, output: rawOutput }), (error) => ({ problem: String(error?.message ?? error) }))
  .then((result) => { port.postMessage(result); reach(${DONE}); });`;

function lint(file: string, options: object, flags: readonly string[]): LintResult {
  const { MessageChannel, receiveMessageOnPort, Worker } = builtin('worker_threads')!;
  const { port1, port2: port } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { file, options, flags, port, signal };
  // The flags of this process, such as a test runner's loaders, are not meant for the script.
  const worker = new Worker(SCRIPT, { eval: true, execArgv: [], workerData, transferList: [port] });
  worker.unref();
  try {
    for (const [stage, seconds, step] of STAGES) {
      // The notice of one stage may arrive while we already wait out the next.
      while (Atomics.load(signal, 0) === stage) {
        if (Atomics.wait(signal, 0, stage, seconds * 1000) === 'timed-out')
          return { problem: `It did not ${step} within ${seconds} seconds.` };
      }
    }
    return receiveMessageOnPort(port1)!.message as LintResult;
  } finally {
    port1.close();
    void worker.terminate();
  }
}

/** Throws in a browser, and where the package is not installed. */
export function xmllint(): Lint {
  needNode('Validating against a schema');
  try {
    const file = loadLate(() => (nodeRequire as NodeJS.Require).resolve('xmllint-wasm'));
    return (options, flags) => lint(file, options, flags);
  } catch {
    throw new XmlUsageError(
      'Validating against a schema needs the package xmllint-wasm. Run: npm install --save-dev xmllint-wasm',
    );
  }
}
