import { formatArchive } from '../api/archives/print';
import { canonicalPrint } from '../api/format';
import { canonicalXml } from '../api/patches/canonical';
import { inRole } from '../api/patches/single-input';
import { load } from '../input/load';
import { commandLine } from '../platform/process';
import { ALIKE, type Command } from './command';
import { write } from './output';
import { documentSettings, isArchive, limitsOf, partSettings, readInRole, type Source } from './sources';

/** What a snapshot or a golden file would hold. For an archive, that is the same of each part. */
export function storedForm(source: Source, command: Command): string {
  if (isArchive(source)) {
    partSettings(command);
    return formatArchive(source.input, command.options);
  }
  const settings = documentSettings([source], command);
  return canonicalPrint(load(source.input, 'test', settings.language, settings.limits), settings);
}

async function readOnlyFile(command: Command): Promise<Source> {
  return readInRole(command.files[0], 'The document', limitsOf(command));
}

export async function print(command: Command): Promise<number> {
  const source = await readOnlyFile(command);
  write(`${inRole('The document', 'test', () => storedForm(source, command))}\n`);
  return ALIKE;
}

/** The output may be piped into a hash, so a line break is added only for a terminal. */
export async function printCanonical(command: Command): Promise<number> {
  const { input } = await readOnlyFile(command);
  const { flags } = command;
  const options = {
    ...command.options,
    exclusive: flags.has('exclusive'),
    inclusivePrefixes: flags.get('inclusive-prefixes'),
    comments: flags.has('comments'),
  };
  write(canonicalXml(input, options) + (commandLine().process.stdout.isTTY ? '\n' : ''));
  return ALIKE;
}
