// Finds the optional packages that validate. A project installs only those for the kinds of schema that it uses.
import { XmlUsageError } from '../../errors';
import { disk } from '../disk';
import { loadLate } from '../late-loading';
import { nodeRequire } from '../node';

export interface Peer {
  /** Its main file. */
  readonly file: string;
  readonly version: string;
}

function find(name: string): Peer | undefined {
  const { fs, path } = disk();
  const manifestIn = (folder: string): { name?: string; version: string } | undefined => {
    const file = path.join(folder, 'package.json');
    return fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as { version: string }) : undefined;
  };
  try {
    return loadLate(() => {
      const file = (nodeRequire as NodeJS.Require).resolve(name);
      let folder = path.dirname(file);
      while (manifestIn(folder)?.name !== name && folder !== path.dirname(folder)) folder = path.dirname(folder);
      return { file, version: manifestIn(folder)!.version };
    });
  } catch {
    return undefined;
  }
}

/**
 * The packages for one kind of schema, given with the oldest version of each that works, as in `{ xslt3: '2.7' }`.
 * The versions are checked here, since npm would refuse to install us beside a peer that is outside a declared range.
 */
export function peers(kind: string, oldest: Readonly<Record<string, string>>): Peer[] {
  const names = Object.keys(oldest);
  const refuse = (need: string, install: string): never => {
    throw new XmlUsageError(`Validating against ${kind} needs ${need}. Run: npm install --save-dev ${install}`);
  };
  return names.map((name) => {
    const peer =
      find(name) ?? refuse(`the package${names.length > 1 ? 's' : ''} ${names.join(' and ')}`, names.join(' '));
    const isOlder = peer.version.localeCompare(oldest[name], 'en', { numeric: true }) < 0;
    return isOlder ? refuse(`${name} ${oldest[name]} or later, and found ${peer.version}`, `${name}@latest`) : peer;
  });
}
