// The options `parts` and `ignoreParts`: which names they match, and so which parts are compared.
import { escapeRegExp } from '../placeholders/syntax';
import { INSIDE, type Scope } from './archive';
import { plainPath } from './spellings';

/** The whole name of a part or a folder, a glob for it, or a regular expression that searches the name of a part. */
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

interface Matcher {
  names(name: string): boolean;
  /** For a folder, with its closing slash: whether it names every part below. */
  namesAllIn(folder: string): boolean;
  /** Whether it may name any. */
  mayNameIn(folder: string): boolean;
}

function compile(pattern: PartPattern): Matcher {
  // Unlike `test`, `search` keeps no state between calls.
  if (typeof pattern !== 'string')
    return { names: (name) => name.search(pattern) >= 0, namesAllIn: () => false, mayNameIn: () => true };
  const glob = withoutRoot(pattern).replace(/\/$/, '/**');
  // A last step without a wildcard may be a folder, as `.git` is. `docs/*` must not reach into the folders in `docs`.
  const mayBeFolder = !/[*?][^/]*$/.test(glob);
  const whole = new RegExp(`^${globSource(glob)}${mayBeFolder ? '(?:/.*)?' : ''}$`, 's');
  const [fixedStart] = glob.split(/[*?{]/);
  return {
    names: (name) => name === pattern || whole.test(name),
    namesAllIn: (folder) => (mayBeFolder || glob.endsWith('**')) && whole.test(folder),
    mayNameIn: (folder) => folder.startsWith(fixedStart) || fixedStart.startsWith(folder),
  };
}

/** The patterns of one option. One that names an inner archive names all its parts. */
export class PartPatterns {
  private readonly matchers: readonly (readonly [PartPattern, Matcher])[];
  /** Those that have named nothing so far. */
  readonly idle: Set<PartPattern>;

  constructor(patterns: readonly PartPattern[]) {
    this.matchers = patterns.map((pattern) => [pattern, compile(pattern)]);
    this.idle = new Set(patterns);
  }

  /** Whether any may name a part of an inner archive without naming that archive. */
  get reachInside(): boolean {
    return this.matchers.some(([each]) => typeof each !== 'string' || /!\/|\*\*/.test(each));
  }

  names(name: string): boolean {
    if (this.matchers.length === 0) return false;
    const names = [...new Set([name, plainPath(name)])].flatMap((spelling) =>
      spelling.split(INSIDE).map((_, i, steps) => steps.slice(0, i + 1).join(INSIDE)),
    );
    const fitting = this.matchers.filter(([, matcher]) => names.some((each) => matcher.names(each)));
    for (const [pattern] of fitting) this.idle.delete(pattern);
    return fitting.length > 0;
  }

  namesAllIn(folder: string): boolean {
    return this.matchers.some(([, matcher]) => matcher.namesAllIn(folder));
  }

  mayNameIn(folder: string): boolean {
    return this.matchers.some(([, matcher]) => matcher.mayNameIn(folder));
  }
}

/** `ignored`: `ignoreParts` names it. `unlisted`: `parts` is given and does not. */
export type Standing = 'compared' | 'ignored' | 'unlisted';

export interface Selection {
  /** `null` for all parts. */
  readonly parts: PartPatterns | null;
  readonly ignoreParts: PartPatterns;
}

export function selectionOf(options: {
  readonly parts: readonly PartPattern[] | null;
  readonly ignoreParts: readonly PartPattern[];
}): Selection {
  return {
    parts: options.parts && new PartPatterns(options.parts),
    ignoreParts: new PartPatterns(options.ignoreParts),
  };
}

/**
 * Says whether a part is compared. `otherName` is the test's name for it, if that differs. `parts` may use either name,
 * but `ignoreParts` must use the control's, as reports do.
 */
export type StandingOf = (name: string, otherName?: string) => Standing;

/** `prefix` leads to the archive that the names are in. */
export function standingIn({ parts, ignoreParts }: Selection, prefix: string): StandingOf {
  return (name, otherName = name) => {
    const isListed = !parts || [name, otherName].filter((each) => parts.names(prefix + each)).length > 0;
    return ignoreParts.names(prefix + name) ? 'ignored' : isListed ? 'compared' : 'unlisted';
  };
}

export function scopeOf(selection: Selection): Scope {
  const { parts, ignoreParts } = selection;
  const standingOf = standingIn(selection, '');
  return {
    leavesOut: (name) => standingOf(name) !== 'compared',
    leavesOutFolder: (name) => ignoreParts.namesAllIn(`${name}/`) || parts?.mayNameIn(`${name}/`) === false,
  };
}
