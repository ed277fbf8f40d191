// The command as git's external diff, which git runs once for each changed file.
import { defaultsOf } from '../api/defaults';
import { XmlAlikeError, type Side } from '../errors';
import { readFile } from '../input/load';
import { textDecoder } from '../platform/text';
import type { DiffLine } from '../report/texts';
import { visible } from '../tree/visible-text';
import { ALIKE, NO_FILE, type Command } from './command';
import { compareSources, described } from './compare';
import { asText, tellTrouble, write } from './output';
import { storedForm } from './print';
import { limitsOf, sourceOf, suiting, withoutParts, type Source } from './sources';

/** One version of a file, as git passes it. */
interface Version {
  readonly side: Side;
  readonly name: string;
  readonly file: string;
  /** `.` if there is no such version. */
  readonly mode: string;
}

function exists({ file, mode }: Version): boolean {
  return mode !== '.' && file !== NO_FILE;
}

/** Whether it is a symbolic link or a submodule. The file that git passes then holds only its target. */
function isPointer({ mode }: Version): boolean {
  return mode === '120000' || mode === '160000';
}

function read({ side, name, file }: Version, command: Command): Source {
  return sourceOf(readFile(file, { side, file: name, limits: limitsOf(command) }), name);
}

/** The full text to show for a version that was added or deleted, or `null` if the version does not exist. */
function whole(version: Version, command: Command): string | null {
  if (!exists(version)) return null;
  const source = read(version, command);
  return isPointer(version)
    ? visible(textDecoder('utf-8').decode(source.bytes!).trimEnd())
    : storedForm(source, suiting(command, source));
}

function describe(old: Version, current: Version, command: Command): string {
  const versions = [old, current];
  if (versions.every(exists) && !versions.some(isPointer)) {
    const [control, test] = versions.map((version) => read(version, command));
    return described(compareSources(control, test, suiting(command, control, test)), command);
  }
  const verb = !exists(old) ? 'Added' : !exists(current) ? 'Deleted' : 'Changed';
  const lines: DiffLine[] = [[whole(old, command), whole(current, command)]];
  return asText(`${verb} ${visible((exists(current) ? current : old).name)}`, lines, command);
}

function versionsOf({ files }: Command): [old: Version, current: Version] {
  if (files.length === 2) {
    const [old, current] = files.map((file) => ({ name: file, file, mode: '' }));
    return [
      { ...old, side: 'control' },
      { ...current, side: 'test' },
    ];
  }
  const [path, oldFile, , oldMode, newFile, , newMode, newPath = path] = files;
  return [
    { side: 'control', name: `a/${path}`, file: oldFile, mode: oldMode },
    { side: 'test', name: `b/${newPath}`, file: newFile, mode: newMode },
  ];
}

/**
 * Acts as git's external diff for one file. Git gives up on all other files at any status but 0, so a difference
 * is no failure here, and neither is a file that cannot be read.
 */
export function diffForGit(command: Command): number {
  if (command.files.length === 1) {
    write(asText(`Unmerged ${visible(command.files[0])}`, [], command));
    return ALIKE;
  }
  // A wrong flag would fail on every file. So it is checked outside the `try`, and stops git.
  defaultsOf(withoutParts(command).options);
  try {
    write(`${describe(...versionsOf(command), command)}\n`);
  } catch (error) {
    if (!(error instanceof XmlAlikeError)) throw error;
    tellTrouble(error);
  }
  return ALIKE;
}
