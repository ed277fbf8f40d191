// `--textconv`: prints one version of a file for git to compare. Git takes any status but 0 as fatal, even in the middle
// of `git commit -v` or `git blame`. So nothing fails here, and a file that cannot be read is printed as it is.
import { defaultsOf } from '../api/defaults';
import { XmlAlikeError } from '../errors';
import { disk } from '../platform/disk';
import { ALIKE, checkCommand, parseCommand } from './command';
import { tellTrouble, write } from './output';
import { storedForm } from './print';
import { readStandardInput, sourceOf, suiting, withoutParts } from './sources';

const FLAG = '--textconv';

/** Git appends the name as it is. So a last argument such as `-v.xml` is the file, if there is one of that name. */
function endsWithFile(args: readonly string[]): boolean {
  return args.slice(0, -1).includes(FLAG) && disk().fs.existsSync(args.at(-1)!);
}

function flagsAndFile(args: readonly string[]): [flags: string[], file: string] {
  if (endsWithFile(args)) return [args.slice(0, -1), args.at(-1)!];
  const command = parseCommand(args);
  checkCommand(command);
  const [file] = command.files;
  return [args.filter((_, i) => i !== args.lastIndexOf(file)), file];
}

function converted(bytes: Uint8Array, file: string, flags: readonly string[]): string | Uint8Array {
  try {
    const command = parseCommand([...flags, '-']);
    checkCommand(command);
    defaultsOf(withoutParts(command).options);
    const source = sourceOf(bytes, file);
    return `${storedForm(source, suiting(command, source))}\n`;
  } catch (error) {
    // A malformed version is common, as during a conflict, and needs no remark. A wrong flag does.
    if (!(error instanceof XmlAlikeError && error.side)) tellTrouble(error);
    return bytes;
  }
}

export function isTextconv(args: readonly string[]): boolean {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.slice(0, end).includes(FLAG) && (endsWithFile(args) || !args.includes('--help'));
}

export async function textconv(args: readonly string[]): Promise<number> {
  try {
    const [flags, file] = flagsAndFile(args);
    const { fs } = disk();
    const bytes = file === '-' && !fs.existsSync(file) ? await readStandardInput(Infinity) : fs.readFileSync(file);
    write(converted(bytes, file, flags));
  } catch (error) {
    tellTrouble(error);
  }
  return ALIKE;
}
