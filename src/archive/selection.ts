import { escapeRegExp } from '../placeholders/syntax';
import { INSIDE } from './archive';

/** A part's whole name, a glob for it, or a regular expression that searches it. */
export type PartPattern = string | RegExp;

const WILDCARDS: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };

/** Square brackets are plain, as in `[Content_Types].xml`. */
function globSource(glob: string): string {
  return glob.replace(/\*\*\/?|[*?]|\{([^{}]*,[^{}]*)\}|[^]/g, (token, choices?: string) =>
    choices === undefined
      ? (WILDCARDS[token] ?? escapeRegExp(token))
      : `(?:${choices.split(',').map(globSource).join('|')})`,
  );
}

/** Office writes the names of parts with a slash before them. */
export function withoutRoot(name: string): string {
  return name.replace(/^\.?\//, '');
}

function compile(pattern: PartPattern): (name: string) => boolean {
  // Unlike `test`, `search` keeps no state between calls.
  if (typeof pattern !== 'string') return (name) => name.search(pattern) >= 0;
  const glob = new RegExp(`^${globSource(withoutRoot(pattern))}$`, 's');
  return (name) => name === pattern || glob.test(name);
}

/** The patterns of one option. One that names an inner archive names all its parts. */
export class PartPatterns {
  private readonly tests: ReadonlyMap<PartPattern, (name: string) => boolean>;
  /** Those that have named nothing so far. */
  readonly idle: Set<PartPattern>;

  constructor(patterns: readonly PartPattern[]) {
    this.tests = new Map(patterns.map((pattern) => [pattern, compile(pattern)]));
    this.idle = new Set(patterns);
  }

  /** Whether any may name a part of an inner archive without naming that archive. */
  get reachInside(): boolean {
    return [...this.tests.keys()].some((each) => typeof each !== 'string' || /!\/|\*\*/.test(each));
  }

  names(name: string): boolean {
    const names = name.split(INSIDE).map((_, i, steps) => steps.slice(0, i + 1).join(INSIDE));
    const fitting = [...this.tests].filter(([, test]) => names.some(test));
    for (const [pattern] of fitting) this.idle.delete(pattern);
    return fitting.length > 0;
  }
}

/** `ignored`: `ignoreParts` names it. `unlisted`: `parts` is given and does not. */
export type Standing = 'compared' | 'ignored' | 'unlisted';

export interface Selection {
  /** `null` for all parts. */
  readonly parts: PartPatterns | null;
  readonly ignoreParts: PartPatterns;
}

/** Says how a part stands. One that the test calls otherwise is ignored only by the name that reports give it. */
export type StandingOf = (name: string, otherName?: string) => Standing;

/** `prefix` leads to the archive that the names are in. */
export function standingIn({ parts, ignoreParts }: Selection, prefix: string): StandingOf {
  return (name, otherName = name) => {
    const isListed = !parts || [name, otherName].filter((each) => parts.names(prefix + each)).length > 0;
    return ignoreParts.names(prefix + name) ? 'ignored' : isListed ? 'compared' : 'unlisted';
  };
}
