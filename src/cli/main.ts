#!/usr/bin/env node
import { version } from '../../package.json';
import { commandLine } from '../platform/process';
import { apply } from './apply';
import { ALIKE, checkCommand, parseCommand, TROUBLE, type Command } from './command';
import { compare } from './compare';
import { HELP, type Mode } from './flags';
import { diffForGit } from './git';
import { tellTrouble, write } from './output';
import { print, printCanonical } from './print';
import { isTextconv, textconv } from './textconv';

const { process } = commandLine();

const TASKS: Readonly<Record<Mode, (command: Command) => number | Promise<number>>> = {
  compare,
  git: diffForGit,
  apply,
  print,
  c14n: printCanonical,
};

async function main(args: string[]): Promise<number> {
  if (isTextconv(args)) return textconv(args);
  try {
    const command = parseCommand(args);
    if (command.flags.has('help') || command.flags.has('version')) {
      write(`${command.flags.has('help') ? HELP : version}\n`);
      return ALIKE;
    }
    checkCommand(command);
    return await TASKS[command.mode](command);
  } catch (error) {
    tellTrouble(error, args.includes('--json'));
    return TROUBLE;
  }
}

// A closed pipe, as in `xmlalike a b | head`, keeps the exit status. Any other error, such as a full disk, makes it 2.
process.stdout.on('error', (error: Error & { code?: string }) => {
  if (error.code === 'EPIPE') return;
  tellTrouble(`The output cannot be written: ${error.message}.`);
  process.exitCode = TROUBLE;
});

void main(process.argv.slice(2)).then((status) => (process.exitCode ??= status));
