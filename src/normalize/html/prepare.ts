import type { LiveState } from '../../input/dom/live-state';
import type { Loaded } from '../../input/load';
import { marksOf } from '../../marks/marks';
import type { Markers } from '../../placeholders/markers';
import { isShadowRoot } from '../../tree/html-elements';
import { cached } from '../../tree/maps';
import { createName, type Name } from '../../tree/names';
import { attributeValue, type Language, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { attributeNameTest } from '../attribute-names';
import { joinText } from '../join-text';
import { canonicalizeAttributes } from './attributes';
import { dropClasses } from './classes';
import { isCode, respellCode } from './code';
import { allowFormDefaults } from './form-defaults';
import { browserBoxes } from './layout/browser-boxes';
import { defaultBoxOf } from './layout/default-boxes';
import { collapseHtmlWhitespace } from './layout/whitespace';
import type { HtmlRules } from './rules';
import { arrangeSamples } from './samples';
import { printSpeller, Spellings } from './spellings';
import { keepExcerpts, keepStructure } from './structure';

// The steps that only HTML takes, in their order.

interface Rules extends HtmlRules {
  readonly language: Language;
  readonly whitespace: string;
  readonly ignoreAttributes: readonly (string | RegExp)[];
  readonly subset: boolean;
  /** Only the default style sheet counts, as in the prints of the first release. */
  readonly ignoresGaps?: boolean;
  /** The document is going to be printed, not compared. */
  readonly masks: boolean;
}

const STYLE = createName('style');

function holdsShadowRoot(document: TreeNode): boolean {
  let holds = false;
  forEachParent(document, (element) => (holds ||= isShadowRoot(element)));
  return holds;
}

/** What to read from an input that is a live DOM. `control` is the control's tree, once there is one. */
export function liveStateOf({ content }: Loaded, rules: Rules, control: TreeNode | undefined): LiveState | undefined {
  if (content.kind !== 'node') return undefined;
  return {
    formState: rules.formState,
    shadowDom: rules.shadowDom ?? (control !== undefined && holdsShadowRoot(control)),
  };
}

function collapsesWhitespace({ whitespace }: Rules): boolean {
  return whitespace === 'indentation' || whitespace === 'rendered';
}

/** Wherever the template of a shadow root stands in its host, it means the same. */
function putShadowRootsFirst(document: TreeNode): void {
  forEachParent(document, (host) => {
    const index = host.children.findIndex(isShadowRoot);
    if (index > 0 && host !== document)
      host.children = [host.children[index], ...joinText(host.children.toSpliced(index, 1), false)];
  });
}

/** Collapses whitespace. It reads attributes, so it comes before any is dropped. */
export function layOutHtml(document: TreeNode, rules: Rules): void {
  if (!collapsesWhitespace(rules)) return;
  if (!rules.masks) putShadowRootsFirst(document);
  const readsStyles = !attributeNameTest(rules.ignoreAttributes, new Map(), true)(STYLE);
  collapseHtmlWhitespace(document, {
    breaksAreLayout: rules.whitespace === 'indentation',
    compares: !rules.masks,
    boxOf: rules.ignoresGaps ? defaultBoxOf : browserBoxes(readsStyles),
  });
}

/** The documents of one comparison share their spellings, as they share the list of their markers. */
const SPELLINGS = new WeakMap<readonly Markers[], Spellings>();

/** Gives one spelling to the values that a browser reads alike. The control must come first. */
export function respellHtml(document: TreeNode, rules: Rules, markers: readonly Markers[]): void {
  const isMarked = (value: string): boolean => markers.some((each) => each.isMarked(value));
  if (rules.ignoreClasses.length > 0) dropClasses(document, rules.ignoreClasses, isMarked);
  if (rules.masks) {
    if (rules.canonicalAttributes) canonicalizeAttributes(document, printSpeller(), rules.formState);
    return;
  }
  const isControl = !SPELLINGS.has(markers);
  const spellings = cached(SPELLINGS, markers, () => new Spellings(isMarked));
  if (isControl && rules.formState) allowFormDefaults(document, rules.subset);
  if (!rules.canonicalAttributes) return;
  if (isControl) forEachParent(document, (element) => spellings.reserve(attributeValue(element, 'style') ?? ''));
  canonicalizeAttributes(document, spellings, rules.formState);
  if (!collapsesWhitespace(rules)) return;
  forEachParent(document, (element) => isCode(element) && !marksOf(element).exact && respellCode(element, spellings));
}

/** Leaves the skeleton. A template also loses the rows that only repeat a sample. */
export function reduceToStructure(
  document: TreeNode,
  rules: Rules,
  isTemplate: boolean,
  isCompared: (name: Name) => boolean,
): void {
  if (!isTemplate) keepExcerpts(document);
  keepStructure(document, isCompared, rules.masks);
  if (isTemplate) arrangeSamples(document, rules.namesRepeats);
}
