import { parseArgs } from 'node:util';
import { nearestWord } from '../tree/suggest';
import { messageOf, XmlUsageError } from '../errors';
import { quoted, visible } from '../tree/visible-text';

interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
  /** The options that it stands for, from all the values that it was given. */
  readonly options?: (values: string[]) => object;
}

function numberOf(flag: string, text: string): number {
  if (text.trim() !== '' && Number(text) >= 0) return Number(text);
  throw new XmlUsageError(`--${flag} takes a number from 0 up, but got ${quoted(text)}.`);
}

function pairsOf(flag: string, values: readonly string[]): [string, string][] {
  return values.map((value) => {
    const [, name, rest] = /^([^=]+)=([^]*)$/.exec(value) ?? [];
    if (name === undefined) throw new XmlUsageError(`--${flag} takes ${FLAGS[flag].value}, but got ${quoted(value)}.`);
    return [name, rest];
  });
}

function namesOf(values: readonly string[]): (string | RegExp)[] {
  return values.flatMap((value): (string | RegExp)[] => {
    const [, source, flags] = /^\/(.+)\/([a-z]*)$/.exec(value) ?? [];
    return source === undefined ? value.split(',').map((name) => name.trim()) : [new RegExp(source, flags)];
  });
}

const FLAGS: Readonly<Record<string, Flag>> = {
  html: { help: 'read both as HTML; the default if either ends in .html or .htm' },
  xml: { help: 'read both as XML, whatever their names' },
  structure: {
    help: 'HTML: only tags, nesting and classes count, and rows may repeat',
    options: () => ({ structure: true }),
  },
  'compare-attributes': {
    value: 'NAMES',
    help: 'with --structure, these attributes count too',
    options: (values) => ({ compareAttributes: namesOf(values) }),
  },
  check: {
    value: 'LEVEL',
    help: 'similar (the default) or identical',
    options: (values) => ({ check: values.at(-1) }),
  },
  identical: { help: 'the same as --check identical', options: () => ({ check: 'identical' }) },
  whitespace: {
    value: 'MODE',
    help: 'exact, indentation, trim, normalize; for HTML also rendered',
    options: (values) => ({ whitespace: values.at(-1) }),
  },
  'ignore-order': { help: 'children may come in any order', options: () => ({ ignoreOrder: true }) },
  'ignore-order-in': {
    value: 'PATH',
    help: 'the children of these parents may come in any order',
    options: (ignoreOrder) => ({ ignoreOrder }),
  },
  ignore: { value: 'PATH', help: 'drop these nodes from both sides', options: (ignore) => ({ ignore }) },
  'ignore-content': {
    value: 'PATH',
    help: 'these nodes must be there, with any content',
    options: (ignoreContent) => ({ ignoreContent }),
  },
  'ignore-attributes': {
    value: 'NAMES',
    help: 'drop attributes: names with commas, or a /regex/',
    options: (values) => ({ ignoreAttributes: namesOf(values) }),
  },
  'ignore-namespaces': { help: 'only local names count', options: () => ({ ignoreNamespaces: true }) },
  'ignore-comments': { help: 'drop comments, also with --identical', options: () => ({ ignoreComments: true }) },
  'no-ignore-comments': { help: 'compare comments', options: () => ({ ignoreComments: false }) },
  'strict-prefixes': { help: 'prefixes must be the same', options: () => ({ strictPrefixes: true }) },
  'no-strict-prefixes': {
    help: 'prefixes may differ, also with --identical',
    options: () => ({ strictPrefixes: false }),
  },
  subset: { help: 'TEST may have more attributes and children', options: () => ({ subset: true }) },
  'numeric-tolerance': {
    value: 'N',
    help: 'numbers may differ by this much',
    options: (values) => ({ numericTolerance: numberOf('numeric-tolerance', values.at(-1)!) }),
  },
  'qname-values': {
    value: 'PATH',
    help: 'compare these values as qualified names',
    options: (qnameValues) => ({ qnameValues }),
  },
  fragment: { help: 'allow several roots and top-level text', options: () => ({ fragment: true }) },
  'no-placeholders': { help: 'read ${xmlunit.…} in CONTROL as plain text', options: () => ({ placeholders: false }) },
  namespace: {
    value: 'PREFIX=URI',
    help: 'a prefix for paths',
    options: (values) => ({ namespaces: Object.fromEntries(pairsOf('namespace', values)) }),
  },
  limit: {
    value: 'NAME=N',
    help: 'change a limit: size, depth or entityExpansion',
    options: (values) => ({
      limits: Object.fromEntries(pairsOf('limit', values).map(([name, limit]) => [name, numberOf('limit', limit)])),
    }),
  },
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
