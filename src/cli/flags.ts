import { PART_FLAGS } from '../api/archives/options';
import { OPTIONS } from '../options/apply';
import type { Option } from '../options/option';

/** What the command does. `git` is a comparison that git asked for. */
export type Mode = 'compare' | 'git' | 'apply' | 'print' | 'c14n';

export interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
  /** The modes that accept it. In any other it is an error. */
  readonly modes: readonly Mode[];
  /** The option that it sets. `read` makes the option's value from the values of all uses of the flag. */
  readonly option?: { readonly name: string; readonly read: (given: string[]) => unknown };
}

const READING: readonly Mode[] = ['compare', 'git', 'print'];
const EVERY: readonly Mode[] = [...READING, 'apply', 'c14n'];
/** The options that have an effect beyond `READING`. */
const MODES: Readonly<Record<string, readonly Mode[] | undefined>> = {
  limits: EVERY,
  entities: EVERY,
  at: [...READING, 'c14n'],
  namespaces: [...READING, 'c14n'],
};

const OPTION_FLAGS = [...OPTIONS, ...Object.entries<Pick<Option<unknown>, 'flags'>>(PART_FLAGS)].flatMap(
  ([option, { flags = {} }]) =>
    Object.entries(flags).map(([name, { value, help, read }]): [string, Flag] => [
      name,
      { value, help, modes: MODES[option] ?? READING, option: { name: option, read } },
    ]),
);

/** The flags under their headings in the help. */
const GROUPS: Readonly<Record<string, Readonly<Record<string, Flag>>>> = {
  'What counts': {
    html: { help: 'read both as HTML; the default if either ends in .html or .htm', modes: READING },
    xml: { help: 'read both as XML, whatever their names', modes: READING },
    ...Object.fromEntries(OPTION_FLAGS),
  },
  'What is printed': {
    report: { value: 'FILE', help: 'also write a side-by-side HTML page', modes: ['compare'] },
    json: { help: 'print the result as JSON', modes: ['compare'] },
    patch: { help: 'print the patch that makes EXPECTED pass', modes: ['compare'] },
    quiet: { short: 'q', help: 'print nothing; the exit status tells', modes: ['compare'] },
    color: { help: 'always use colours; or --color=never, --color=auto', modes: EVERY },
  },
  'Other tasks': {
    apply: { help: 'print FILE with PATCH applied, in its own encoding', modes: ['apply'] },
    print: { help: 'print FILE as a snapshot stores it', modes: ['print'] },
    textconv: { help: 'the same for git: it prints a bad FILE as it is, and exits with 0', modes: ['print'] },
    c14n: { help: 'print FILE as Canonical XML', modes: ['c14n'] },
    exclusive: { help: 'with --c14n, the exclusive form', modes: ['c14n'] },
    'inclusive-prefixes': { value: 'LIST', help: 'with --exclusive, a PrefixList', modes: ['c14n'] },
    comments: { help: 'with --c14n, keep comments', modes: ['c14n'] },
    help: { short: 'h', help: 'print this text', modes: EVERY },
    version: { short: 'v', help: 'print the version', modes: EVERY },
  },
};

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  Object.values(GROUPS).flatMap((group) => Object.entries(group)),
);

function helpLine([name, { value, short, help }]: [string, Flag]): string {
  return `  ${`${short ? `-${short}, ` : ''}--${name} ${value ?? ''} `.padEnd(28)}${help}`;
}

export const HELP = `Usage: xmlalike [flags] EXPECTED RECEIVED
       xmlalike --apply PATCH FILE
       xmlalike --print FILE
       xmlalike --textconv FILE
       xmlalike --c14n FILE

Compares two XML or HTML files, zip files or folders by meaning.
A - is standard input. It also takes the arguments that git gives to an external diff.
Exit status: 0 alike, 1 different, 2 trouble.

${Object.entries(GROUPS)
  .map(([heading, group]) => [`${heading}:`, ...Object.entries(group).map(helpLine)].join('\n'))
  .join('\n\n')}

A PATH is an XPath or, for HTML, a CSS selector. Flags with a PATH, NAMES or a GLOB may be repeated.`;

function flagFor(option: string): string {
  const spelled = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return FLAGS.has(spelled) ? spelled : (OPTION_FLAGS.find(([, flag]) => flag.option!.name === option)?.[0] ?? spelled);
}

/** Rewrites the advice in an error of ours, which names options, to name flags. */
export function withFlags(line: string): string {
  return line
    .replace(
      /([Tt]he) (?:option (\w+)|(\w+) option)/g,
      (_, the: string, after?: string, before?: string) => `${the} flag --${flagFor(after ?? before!)}`,
    )
    .replace('Use compareHtml or an HTML assertion.', 'Add --html.')
    .replace(/\{ entities: \{ '?(.+?)'?: '…' \} \}/, '--entity $1=TEXT')
    .replace(/\{ (\w+): (.*) \}/, (_, option: string, value: string) => {
      const flag = flagFor(option);
      if (value === 'true' || value === 'false') return `--${value === 'false' ? 'no-' : ''}${flag}`;
      return (value.match(/'[^']*'/g) ?? [value])
        .map((each) => `--${flag} ${each.replace(/^'(\w+)'$/, '$1')}`)
        .join(' ');
    })
    .replace(/raise limits\.(\w+)\.$/, 'pass --limit $1=N.');
}
