import type { Difference } from '../../compare/comparison';
import { unheard } from '../../compare/recorder';
import { XmlParseError } from '../../errors';
import { droppedTag } from '../../input/html/repairs';
import { load, type Loaded } from '../../input/load';
import { maskPaths } from '../../normalize/masks';
import type { Settings } from '../../options/settings';
import { KEYWORD_PREFIX } from '../../placeholders/syntax';
import { nodesOf } from '../../report/sides';
import { run, type Run } from '../../run/run';
import type { Language, TreeNode } from '../../tree/node';
import { isBlankText } from '../../tree/words';
import type { Explanation } from '../assertions/verdict';
import { assertionSettings, type Layers } from '../compare';
import { RunDiff } from '../diff';
import { canonicalPrint } from '../format';
import { disarmPlaceholders, placeholdersThatHold } from './kept-placeholders';

/** What a runner may do to stored text: rewrite it, only add what is missing, or nothing. */
export type UpdateMode = 'all' | 'new' | 'none';

export type Outcome =
  | { readonly matches: true }
  | {
      readonly matches: false;
      /** What to store instead. */
      readonly text: string;
      readonly explain: () => Explanation;
    };

const SHADOW_ROOT = /<template\s(?:[^>]*\s)?shadowrootmode\s*=\s*["']?open/i;

const LOST_SPACE =
  'Note: a space between two elements counts in running text. Version 0.1 lost such spaces from what it stored. ' +
  'If the space was always there, run with -u once.';

/** Whether the stored text would match but for spaces in running text that it does not have. */
function lacksOnlyGaps({ inputs, settings, differences }: Run): boolean {
  const isExtraSpace = (difference: Difference): boolean => {
    const [control, test] = nodesOf(difference);
    return control === null && test !== null && isBlankText(test);
  };
  return (
    (settings.language === 'html' || differences.every(isExtraSpace)) &&
    run(inputs, unheard({ ...settings, ignoresGaps: true })).differences.length === 0
  );
}

/** Output that is to be held against a stored print. Malformed output throws here, before anything can be stored. */
export class Capture {
  readonly settings: Settings;
  readonly print: string;
  private readonly received: Loaded;

  constructor(language: Language, received: unknown, layers: Layers) {
    this.settings = assertionSettings(language, layers);
    this.received = load(received, 'test', language, this.settings.limits);
    this.print = this.printed();
  }

  /** Stored text that is malformed throws, unless it is about to be replaced. */
  against(stored: string, file: string | null, mode: UpdateMode): Outcome {
    if (stored === this.print) return { matches: true };
    const masks = this.settings.ignore.length > 0 ? maskPaths(stored) : [];
    const settings = { ...this.settings, isStored: true, ignore: [...this.settings.ignore, ...masks] };
    const origin = { side: 'control', file, limits: settings.limits } as const;
    const inputs: Run['inputs'] = [{ origin, content: { kind: 'text', text: stored } }, this.received];
    let result: Run;
    try {
      result = run(inputs, settings);
    } catch (error) {
      if (mode !== 'all' || !(error instanceof XmlParseError)) throw error;
      return { matches: false, text: this.print, explain: () => ({ message: error.message }) };
    }
    if (result.differences.length === 0) {
      // The print of a DOM may hold an element that is lost on reading, so its loss from the DOM would go unseen.
      const isLive = settings.language === 'html' && this.received.content.kind === 'node';
      const tag = isLive ? droppedTag(stored, origin) : undefined;
      if (tag === undefined) return { matches: true };
      const message = `The stored HTML has a ${tag} where markup allows none, and the DOM does not have it.`;
      return { matches: false, text: this.print, explain: () => ({ message, expected: stored, actual: this.print }) };
    }
    const keeps = mode === 'all' && stored.includes(KEYWORD_PREFIX);
    const restore = keeps ? placeholdersThatHold(inputs, settings) : undefined;
    // Stored text with a shadow root turns `shadowDom` on, so an update must not lose it.
    const shadowDom = settings.shadowDom ?? SHADOW_ROOT.test(stored);
    const idlePaths = result.idlePaths.filter(({ path }) => !masks.includes(path));
    return {
      matches: false,
      text: restore || shadowDom ? this.printed(restore, shadowDom) : this.print,
      explain() {
        const report = new RunDiff({ ...result, idlePaths }).report();
        return lacksOnlyGaps(result) ? { ...report, message: `${report.message}\n\n${LOST_SPACE}` } : report;
      },
    };
  }

  /** Even with `structure` the whole document is stored, as a sample that can be read. */
  private printed(restore?: (document: TreeNode) => void, shadowDom = this.settings.shadowDom): string {
    const { placeholders } = this.settings;
    return canonicalPrint(this.received, { ...this.settings, structure: false, shadowDom }, (document) => {
      if (placeholders) disarmPlaceholders(document, placeholders);
      restore?.(document);
    });
  }
}
