import { messageOf, XmlUsageError } from '../errors';
import { OPTIONS } from '../options/apply';
import { commandLine } from '../platform/process';
import { nearestWord } from '../tree/suggest';
import { quoted, visible } from '../tree/visible-text';
import { FLAGS, type Mode } from './flags';

export interface Command {
  readonly mode: Mode;
  /** The arguments that are not flags. */
  readonly files: readonly string[];
  /** The values of each flag that was given. A switch has none. */
  readonly flags: ReadonlyMap<string, string[]>;
  /** The options that the flags stand for. */
  readonly options: Readonly<Record<string, unknown>>;
}

export const [ALIKE, DIFFERENT, TROUBLE] = [0, 1, 2];

/** The files that each mode takes, and how a message calls the mode. */
const USAGES: Readonly<Record<Mode, { readonly name: string; readonly files?: readonly string[] }>> = {
  compare: { name: 'a comparison', files: ['EXPECTED', 'RECEIVED'] },
  git: { name: "git's arguments" },
  apply: { name: '--apply', files: ['PATCH', 'FILE'] },
  print: { name: '--print', files: ['FILE'] },
  c14n: { name: '--c14n', files: ['FILE'] },
};

/** What git passes for the missing version of an added or deleted file, on every system. */
export const NO_FILE = '/dev/null';

const WHEN = ['always', 'never', 'auto'];

/**
 * How many of the last arguments git added for an external diff, or 0. Git adds a path, then the file, hash and mode of
 * each version, and for a rename the new path and a note. They are recognised by the hashes and modes, since a path may
 * look like a flag.
 */
function gitArgumentCount(args: readonly string[]): number {
  const isVersion = (hash: string, mode: string): boolean => /^(\w+|\.)$/.test(hash) && /^([0-7]{6}|\.)$/.test(mode);
  const fits = (count: number): boolean => {
    const [, , oldHash, oldMode, , newHash, newMode] = args.slice(-count);
    return args.length >= count && isVersion(oldHash, oldMode) && isVersion(newHash, newMode);
  };
  return [7, 8, 9].find(fits) ?? 0;
}

/** `parseArgs` has no flags with an optional value. So this turns a bare `--color` into `--color=always`. */
function withColourValue(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, i) => {
    if (i < end && arg === '--no-color') return '--color=never';
    return i < end && arg === '--color' && !WHEN.includes(args[i + 1]) ? '--color=always' : arg;
  });
}

function readFlags(args: readonly string[]): Pick<Command, 'files' | 'flags'> {
  const options = Object.fromEntries(
    [...FLAGS].map(([name, { value, short }]) => [
      name,
      { type: value || name === 'color' ? 'string' : 'boolean', multiple: true, ...(short && { short }) } as const,
    ]),
  );
  try {
    const { values, positionals } = commandLine().parseArgs({
      args: withColourValue(args),
      options,
      allowPositionals: true,
    });
    const words = (given: unknown): string[] => (given as unknown[]).filter((each) => typeof each === 'string');
    return { files: positionals, flags: new Map(Object.entries(values).map(([name, given]) => [name, words(given)])) };
  } catch (error) {
    const [, unknown] = /^Unknown option '(.*?)'/.exec(messageOf(error)) ?? [];
    if (unknown === undefined) throw new XmlUsageError(visible(messageOf(error).replaceAll('\n', ' ')));
    const meant = nearestWord(unknown.replace(/^-+/, ''), [...FLAGS.keys()]);
    throw new XmlUsageError(
      `Unknown flag ${visible(unknown)}. ${meant ? `Did you mean --${meant}?` : 'See xmlalike --help.'}`,
    );
  }
}

/** Where several flags stand for one option, their values add up if it is a list. Otherwise the last flag counts. */
function optionsOf(flags: Command['flags']): Command['options'] {
  const options: Record<string, unknown> = {};
  for (const [flag, given] of flags) {
    const { option } = FLAGS.get(flag)!;
    if (!option) continue;
    const { name, read } = option;
    const addsUp = name in options && Object.values(OPTIONS.get(name)!.initial ?? { unset: null }).every(Array.isArray);
    options[name] = addsUp ? [options[name], read(given)].flat() : read(given);
  }
  return options;
}

/** Throws if the flags conflict with each other, with the mode or with the number of files. */
export function checkCommand({ mode, files, flags }: Command): void {
  const usage = USAGES[mode];
  const idle = [...flags.keys()].find((name) => !FLAGS.get(name)!.modes.includes(mode));
  if (idle) throw new XmlUsageError(`--${idle} does not go with ${usage.name}. See xmlalike --help.`);
  const outputs = ['json', 'patch', 'quiet'].filter((name) => flags.has(name));
  if (outputs.length > 1) throw new XmlUsageError(`--${outputs[0]} does not go with --${outputs[1]}.`);
  if (flags.has('xml') && (flags.has('html') || flags.has('structure')))
    throw new XmlUsageError('--xml goes with neither --html nor --structure.');
  const when = flags.get('color')?.find((each) => !WHEN.includes(each));
  if (when !== undefined) throw new XmlUsageError(`--color takes ${WHEN.join(', ')}, but got ${quoted(when)}.`);
  const repeated = ['at', 'each'].find((name) => new Set(flags.get(name)).size > 1);
  if (repeated) throw new XmlUsageError(`--${repeated} takes one path, and cannot be repeated.`);
  if (!usage.files) return;
  if (files.length !== usage.files.length) {
    const wanted = usage.files.length === 1 ? 'one file' : `two files, ${usage.files.join(' and ')}`;
    throw new XmlUsageError(`Give ${wanted}, not ${files.length}. See xmlalike --help.`);
  }
  if (files.length > 1 && files.every((file) => file === '-'))
    throw new XmlUsageError('Only one of the two files can be standard input.');
}

export function isDifftool(): boolean {
  return Object.keys(commandLine().process.env).some((name) => name.startsWith('GIT_DIFFTOOL_'));
}

/**
 * Reads the arguments, and works out whether git is the caller. Git passes a single path for a file with a merge
 * conflict, and `/dev/null` for a missing version. Placeholders are off under git, since one in the older version would
 * hide the change that replaced it.
 */
export function parseCommand(args: readonly string[]): Command {
  const isFromGit = 'GIT_DIFF_PATH_COUNTER' in commandLine().process.env;
  const gitCount = gitArgumentCount(args);
  const { files, flags } = readFlags(args.slice(0, args.length - gitCount));
  const task = flags.has('textconv') ? 'print' : (['apply', 'print', 'c14n'] as const).find((name) => flags.has(name));
  const isGit =
    gitCount > 0
      ? files.length === 0
      : isFromGit && !task && (files.length === 1 || (files.length === 2 && files.includes(NO_FILE)));
  const hasVersions = isGit || (!task && !flags.has('patch') && (isFromGit || isDifftool()));
  return {
    mode: isGit ? 'git' : (task ?? 'compare'),
    files: [...files, ...args.slice(args.length - gitCount)],
    flags,
    options: { ...optionsOf(flags), ...(hasVersions && { placeholders: false }) },
  };
}
