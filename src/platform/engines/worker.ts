// Runs a validator in a worker thread, where a test's mocks and fake timers cannot reach it. The caller is blocked until
// the worker answers, so that no test can end before its verdict.
import type { Worker } from 'node:worker_threads';
import { builtin } from '../modules';

/** Gives the text of a file that the validator asks for by its URL. It throws to refuse. */
export type ReadFile = (url: string) => string;

type Message = { readonly url: string } | { readonly result: unknown } | { readonly problem: string };

/** A worker that dies cannot say so to a blocked thread, and no test's time-out fires there. So a wait has this limit. */
export const MOST_SECONDS = 300;

// Each thread counts the messages that it has sent in shared memory, where the other can wait for the count to change.
const [BY_WORKER, BY_CALLER] = [0, 1];

const LOOP = `
const { parentPort, receiveMessageOnPort, workerData: file } = require('worker_threads');
parentPort.on('message', async ({ job, port, sent }) => {
  const send = (message) => {
    port.postMessage(message);
    Atomics.add(sent, ${BY_WORKER}, 1);
    Atomics.notify(sent, ${BY_WORKER});
  };
  const read = (url) => {
    const count = Atomics.load(sent, ${BY_CALLER});
    send({ url });
    while (Atomics.load(sent, ${BY_CALLER}) === count) Atomics.wait(sent, ${BY_CALLER}, count);
    return receiveMessageOnPort(port).message;
  };
  try {
    send({ result: await work(job, read) });
  } catch (error) {
    send({ problem: String(error?.message ?? error) });
  }
});`;

/**
 * The running workers are kept on Node's own module. Jest loads this package anew for each test file, and would
 * otherwise leave a worker behind for each.
 */
function runningWorkers(): Record<symbol, Worker | undefined> {
  return builtin('worker_threads') as object as Record<symbol, Worker | undefined>;
}

function start(script: string, file: string): Worker {
  // The flags of this process, such as a test runner's loaders, are not meant for the script.
  const worker = new (builtin('worker_threads')!.Worker)(script + LOOP, { eval: true, execArgv: [], workerData: file });
  worker.unref();
  return worker;
}

export function noVerdict(problem: string): Error {
  return new Error(`The validator came to no verdict: ${problem}`);
}

/**
 * Runs one job. `script` defines the function `work(job, read)`, and finds the path of its engine in `file`. Its `read`
 * gives what `readFile` does, or `null` for a refusal. The first refusal is thrown here, whatever the engine made of it.
 */
export function inWorker<Result>(script: string, file: string, job: object, readFile?: ReadFile): Result {
  const { MessageChannel, receiveMessageOnPort } = builtin('worker_threads')!;
  const key = Symbol.for(`xmlalike ${file} ${script}${LOOP}`);
  const worker = (runningWorkers()[key] ??= start(script, file));
  const { port1: port, port2 } = new MessageChannel();
  const sent = new Int32Array(new SharedArrayBuffer(8));
  const refusals: unknown[] = [];

  const receive = (count: number): Message => {
    while (Atomics.load(sent, BY_WORKER) === count) {
      if (Atomics.wait(sent, BY_WORKER, count, MOST_SECONDS * 1000) !== 'timed-out') continue;
      delete runningWorkers()[key];
      void worker.terminate();
      throw noVerdict(`It did not finish within ${MOST_SECONDS} seconds.`);
    }
    return receiveMessageOnPort(port)!.message as Message;
  };
  const serve = (url: string): void => {
    try {
      port.postMessage(readFile!(url));
    } catch (error) {
      refusals.push(error);
      port.postMessage(null);
    }
    Atomics.add(sent, BY_CALLER, 1);
    Atomics.notify(sent, BY_CALLER);
  };

  try {
    worker.postMessage({ job, port: port2, sent }, [port2]);
    let message = receive(0);
    for (let count = 1; 'url' in message; message = receive(count++)) serve(message.url);
    if (refusals.length > 0) throw refusals[0];
    if ('problem' in message) throw noVerdict(message.problem);
    return message.result as Result;
  } finally {
    port.close();
  }
}
