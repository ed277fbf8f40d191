import { XmlAlikeError, XmlLimitError, XmlUsageError } from '../../errors';
import { droppedTag } from '../../input/html/repairs';
import { subject, type Origin } from '../../input/limits';
import { load, type Loaded } from '../../input/load';
import { maskPaths } from '../../normalize/masks';
import type { Settings } from '../../options/settings';
import { KEYWORD_PREFIX } from '../../placeholders/syntax';
import { run, type Run } from '../../run/run';
import type { Language, TreeNode } from '../../tree/node';
import type { Explanation } from '../assertions/verdict';
import { assertionSettings, type Layers } from '../compare';
import { canonicalPrint } from '../format';
import { disarmPlaceholders } from './disarm';
import { explainMismatch } from './explain';
import { droppedNotice, placeholdersThatHold } from './kept-placeholders';

/** What a runner may do to stored text: rewrite it, only add what is missing, or nothing. */
export type UpdateMode = 'all' | 'new' | 'none';

export interface Stored {
  readonly text: string;
  /** The golden file, or `null` for an entry of the runner's. */
  readonly file: string | null;
  /** Otherwise it is the output as it was, which `toMatchSnapshot()` stored. */
  readonly isPrint: boolean;
}

export interface Mismatch {
  readonly matches: false;
  /** What to store instead. */
  readonly replacement: () => string;
  readonly explain: () => Explanation;
}

export type Outcome = { readonly matches: true } | Mismatch;

const MATCH: Outcome = { matches: true };
const SHADOW_ROOT = /<template\s(?:[^>]*\s)?shadowrootmode\s*=\s*["']?open/i;

/** Whether an error is a fault of the stored text that a new print mends. A broken placeholder is for the user to mend. */
function isUnreadable(error: unknown, { text, isPrint }: Stored): error is XmlAlikeError {
  if (!(error instanceof XmlAlikeError) || error.side !== 'control' || error instanceof XmlLimitError) return false;
  return !(error instanceof XmlUsageError && isPrint && text.includes(KEYWORD_PREFIX));
}

/** Output that is to be compared with stored text. It is printed only when something must be stored or shown. */
export class Capture {
  readonly settings: Settings;
  private readonly received: Loaded;
  private knownPrint: string | undefined;

  constructor(language: Language, received: unknown, layers: Layers) {
    this.settings = assertionSettings(language, layers);
    this.received = load(received, 'test', language, this.settings.limits);
  }

  /** The text to store. It throws for malformed output, which therefore is never stored. */
  print(): string {
    return (this.knownPrint ??= this.printed(this.received));
  }

  /** Malformed output throws. So does a malformed golden file, unless it is about to be replaced. */
  against(stored: Stored, mode: UpdateMode): Outcome {
    try {
      const outcome = this.compare(stored, mode);
      // A DOM that markup cannot express differs from its own print, which is all that can be stored for it.
      return outcome.matches || stored.text === this.print() ? MATCH : outcome;
    } catch (error) {
      if (stored.text === this.print()) return MATCH;
      if (!isUnreadable(error, stored) || (stored.file !== null && mode !== 'all')) throw error;
      const message = `it cannot be read. ${error.message}`;
      return { matches: false, replacement: () => this.print(), explain: () => ({ message }) };
    }
  }

  private compare({ text, file, isPrint }: Stored, mode: UpdateMode): Outcome {
    const { limits, language, at, each } = this.settings;
    const origin: Origin = { side: 'control', file, limits, noun: file === null ? 'entry' : undefined };
    if (isPrint) return this.compareWithPrint(text, origin, mode);
    if (at !== null || each !== null)
      return this.compareWithPrint(this.partOf(text, origin), { ...origin, noun: 'printed part' }, mode);
    const { content } = load(text, 'control', language, limits);
    return this.outcomeOf(
      run([{ origin, content }, this.received], { ...this.settings, isOutput: true, placeholders: null }),
      text,
    );
  }

  /** The print of what `at` or `each` selects in a stored string. */
  private partOf(text: string, origin: Origin): string {
    const asOutput = { ...origin, side: 'test' } as const;
    try {
      return this.printed({ origin: asOutput, content: { kind: 'text', text } });
    } catch (error) {
      if (!(error instanceof XmlAlikeError)) throw error;
      throw new XmlAlikeError(error.message.replace(subject(asOutput), subject(origin)), 'control');
    }
  }

  private compareWithPrint(text: string, origin: Origin, mode: UpdateMode): Outcome {
    const { ignore } = this.settings;
    const masks = ignore.length > 0 ? maskPaths(text) : [];
    const settings = { ...this.settings, isStored: true, isOutput: true, ignore: [...ignore, ...masks] };
    const result = run([{ origin, content: { kind: 'text', text } }, this.received], settings);
    if (result.differences.length > 0) {
      const idlePaths = result.idlePaths.filter(({ path }) => !masks.includes(path));
      return this.outcomeOf({ ...result, idlePaths }, text, mode === 'all' && text.includes(KEYWORD_PREFIX));
    }
    // The print of a DOM may hold an element that is lost on reading, so its loss from the DOM would go unseen.
    const isLive = settings.language === 'html' && this.received.content.kind === 'node';
    const tag = isLive ? droppedTag(text, origin) : undefined;
    if (tag === undefined) return MATCH;
    const message = `The stored HTML has a ${tag} where markup allows none, and the DOM does not have it.`;
    return {
      matches: false,
      replacement: () => this.print(),
      explain: () => ({ message, expected: text, actual: this.print() }),
    };
  }

  private outcomeOf(result: Run, stored: string, keepsPlaceholders = false): Outcome {
    if (result.differences.length === 0) return MATCH;
    // Stored text with a shadow root turns `shadowDom` on, so an update must not lose it.
    const shadowDom = this.settings.shadowDom ?? SHADOW_ROOT.test(stored);
    const plain = (): string => (shadowDom ? this.printed(this.received, undefined, true) : this.print());
    const replacement = keepsPlaceholders ? () => this.withPlaceholders(result, stored, shadowDom) ?? plain() : plain;
    return { matches: false, replacement, explain: () => explainMismatch(result) };
  }

  /** The new print with the placeholders of the old. It is `undefined` if the output would not pass against that. */
  private withPlaceholders(result: Run, stored: string, shadowDom: boolean): string | undefined {
    const { origin } = result.inputs[0];
    const text = this.printed(this.received, placeholdersThatHold(result), shadowDom);
    const kept = this.compareWithPrint(text, origin, 'none').matches ? text : undefined;
    const { placeholders } = this.settings;
    const notice = placeholders && droppedNotice(stored, kept ?? '', origin.file, placeholders);
    if (notice) console.warn(notice);
    return kept;
  }

  /** Even with `structure` the whole document is stored, as a sample that can be read. */
  private printed(output: Loaded, restore?: (document: TreeNode) => void, shadowDom = this.settings.shadowDom): string {
    const { placeholders } = this.settings;
    return canonicalPrint(output, { ...this.settings, structure: false, shadowDom }, (document) => {
      if (placeholders) disarmPlaceholders(document, placeholders);
      restore?.(document);
    });
  }
}
