import { disk } from '../src/platform/disk';

/** A place in a source file, as a stack names it. Both numbers count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The text from a place to the end of the file. */
export function textFrom(source: string, { line, column }: Place): string {
  return source
    .split('\n')
    .slice(line - 1)
    .join('\n')
    .slice(column - 1);
}

/** The text of a file that a stack names by path or URL. It is empty if there is no such file. */
export function readSource(file: string): string {
  const { fs, pathOfUrl } = disk();
  try {
    return fs.readFileSync(file.startsWith('file:') ? pathOfUrl(file) : file, 'utf8');
  } catch {
    return '';
  }
}
