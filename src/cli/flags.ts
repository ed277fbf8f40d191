import { parseArgs } from 'node:util';
import { OPTIONS } from '../api/options/apply';
import { messageOf, XmlUsageError } from '../errors';
import { nearestWord } from '../tree/suggest';
import { visible } from '../tree/visible-text';

interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
  /** The options that it stands for, from all the values that it was given. */
  readonly options?: (values: string[]) => object;
}

const OPTION_FLAGS = [...OPTIONS].flatMap(([option, { flags = {} }]) =>
  Object.entries(flags).map(([name, { value, help, read }]): [string, Flag] => [
    name,
    { value, help, options: (given) => ({ [option]: read(given) }) },
  ]),
);

const FLAGS: Readonly<Record<string, Flag>> = {
  html: { help: 'read both as HTML; the default if either ends in .html or .htm' },
  xml: { help: 'read both as XML, whatever their names' },
  ...Object.fromEntries(OPTION_FLAGS),
  report: { value: 'FILE', help: 'also write a side-by-side HTML page' },
  json: { help: 'print the result as JSON' },
  help: { short: 'h', help: 'print this text' },
  version: { short: 'v', help: 'print the version' },
};

export const HELP = `Usage: xmlalike [flags] CONTROL TEST

Compares two XML or HTML files by meaning. CONTROL is the expected one. A - is standard input.
Exit status: 0 alike, 1 different, 2 trouble.

${Object.entries(FLAGS)
  .map(
    ([name, { value, short, help }]) =>
      `  ${`${short ? `-${short}, ` : ''}--${name} ${value ?? ''}`.padEnd(28)}${help}`,
  )
  .join('\n')}

A PATH is an XPath or, for HTML, a CSS selector. Flags with a PATH or NAMES may be repeated.`;

export interface Command {
  readonly files: readonly string[];
  /** The values of each flag that was given. A switch has none. */
  readonly flags: ReadonlyMap<string, string[]>;
  readonly options: object;
}

export function parseCommand(args: string[]): Command {
  const options = Object.fromEntries(
    Object.entries(FLAGS).map(([name, { value, short }]) => [
      name,
      { type: value ? 'string' : 'boolean', multiple: true, ...(short && { short }) } as const,
    ]),
  );
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const flags = new Map(
      Object.entries(values).map(([name, given]) => [
        name,
        (given as unknown[]).filter((each) => typeof each === 'string'),
      ]),
    );
    return {
      files: positionals,
      flags,
      options: Object.assign({}, ...[...flags].map(([name, given]) => FLAGS[name].options?.(given))) as object,
    };
  } catch (error) {
    const [, unknown] = /^Unknown option '(.*?)'/.exec(messageOf(error)) ?? [];
    if (unknown === undefined) throw new XmlUsageError(visible(messageOf(error).replaceAll('\n', ' ')));
    const meant = nearestWord(unknown.replace(/^-+/, ''), Object.keys(FLAGS));
    throw new XmlUsageError(
      `Unknown flag ${visible(unknown)}. ${meant ? `Did you mean --${meant}?` : 'See xmlalike --help.'}`,
    );
  }
}

function flagFor(option: string): string {
  return option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace(/^(limit|namespace)s$/, '$1');
}

/** Rewrites the advice in a line of ours, which names options, to name flags. */
export function withFlags(line: string): string {
  return line
    .replace(
      /([Tt]he) (?:option (\w+)|(\w+) option)/g,
      (_, the: string, after?: string, before?: string) => `${the} flag --${flagFor(after ?? before!)}`,
    )
    .replace('Use compareHtml or an HTML assertion.', 'Add --html.')
    .replace(/\{ (\w+): (.*) \}/, (_, option: string, value: string) => {
      const flag = flagFor(option);
      if (value === 'true' || value === 'false') return `--${value === 'false' ? 'no-' : ''}${flag}`;
      return (value.match(/'[^']*'/g) ?? [value])
        .map((each) => `--${flag} ${each.replace(/^'(\w+)'$/, '$1')}`)
        .join(' ');
    })
    .replace(/raise limits\.(\w+)\.$/, 'pass --limit $1=N.');
}
