import type { LiveParts } from '../../input/dom/live-parts';
import type { Loaded } from '../../input/load';
import type { Markers } from '../../placeholders/markers';
import { compileSelection } from '../../query/select';
import { isShadowRoot } from '../../tree/html-elements';
import type { Name } from '../../tree/names';
import { forEachParent, type Language, type TreeNode } from '../../tree/node';
import { MAY_LACK, REPEATS } from '../../tree/repeats';
import { canonicalizeAttributes } from './attributes';
import type { HtmlRules } from './rules';
import { dropSampleRepeats, keepStructure } from './structure';
import { collapseHtmlWhitespace } from './whitespace';

// The steps that only HTML takes, in their order.

interface Rules extends HtmlRules {
  readonly language: Language;
  readonly whitespace: string;
  /** The document is going to be printed, not compared. */
  readonly masks: boolean;
}

export function holdsShadowRoot(document: TreeNode): boolean {
  let holds = false;
  forEachParent(document, (element) => (holds ||= isShadowRoot(element)));
  return holds;
}

/** What to read from an input that is a live DOM. `control` is the control's tree, once there is one. */
export function livePartsOf({ content }: Loaded, rules: Rules, control: TreeNode | undefined): LiveParts | undefined {
  if (content.kind !== 'node' || rules.language !== 'html') return undefined;
  return {
    formState: rules.formState,
    shadowDom: rules.shadowDom ?? (control !== undefined && holdsShadowRoot(control)),
  };
}

/** Flags what `repeats` and `optional` select in the template. Returns the paths that select nothing. */
export function flagSamples(
  template: TreeNode,
  rules: HtmlRules,
  context: Parameters<typeof compileSelection>[1],
): { option: string; path: string; selected: number }[] {
  return (['repeats', 'optional'] as const).flatMap((option) =>
    rules[option].flatMap((path) => {
      const samples = compileSelection(path, context)(template);
      for (const sample of samples) sample.flags |= option === 'repeats' ? REPEATS : MAY_LACK;
      return samples.length === 0 ? [{ option, path, selected: 0 }] : [];
    }),
  );
}

/** Collapses whitespace. It reads attributes, so it comes before any is dropped. */
export function layOutHtml(document: TreeNode, { whitespace }: Rules): void {
  if (whitespace === 'indentation' || whitespace === 'rendered')
    collapseHtmlWhitespace(document, whitespace === 'indentation');
}

/** Gives one spelling to the values that a browser reads alike. `markers` are those of all inputs. */
export function respellHtml(document: TreeNode, rules: Rules, markers: readonly Markers[]): void {
  if (rules.canonicalAttributes)
    canonicalizeAttributes(document, (value) => markers.some((each) => each.isMarked(value)));
}

/** Leaves the skeleton. A template also loses the rows that only repeat a sample. */
export function reduceToStructure(
  document: TreeNode,
  _rules: Rules,
  isTemplate: boolean,
  isCompared: (name: Name) => boolean,
): void {
  keepStructure(document, isCompared);
  if (isTemplate) dropSampleRepeats(document);
}
