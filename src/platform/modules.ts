import type * as Assert from 'node:assert';
import type * as ChildProcess from 'node:child_process';
import type * as Crypto from 'node:crypto';
import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import type * as Timers from 'node:timers';
import type * as Url from 'node:url';
import type * as Util from 'node:util';
import type * as WorkerThreads from 'node:worker_threads';
import { XmlUsageError } from '../errors';
import { nodeRequire } from './node';

interface Builtins {
  assert: typeof Assert;
  child_process: typeof ChildProcess;
  crypto: typeof Crypto;
  fs: typeof Fs;
  os: typeof Os;
  path: typeof Path;
  timers: typeof Timers;
  url: typeof Url;
  util: typeof Util;
  worker_threads: typeof WorkerThreads;
}

/** One of Node's modules, never a test's mock of it. `undefined` in a browser. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return nodeRequire?.(`node:${name}`) as Builtins[Name] | undefined;
}

/** Throws in a browser. `task` starts the message, as in "Validating against a schema". */
export function needNode(task: string, advice = 'Run this test in Node.'): void {
  if (!nodeRequire) throw new XmlUsageError(`${task} needs Node and its disk, and a browser has neither. ${advice}`);
}
