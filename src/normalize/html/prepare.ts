import type { LiveState } from '../../input/dom/live-state';
import type { Loaded } from '../../input/load';
import { marksOf } from '../../marks/marks';
import type { Markers } from '../../placeholders/markers';
import { isShadowRoot } from '../../tree/html-elements';
import { createName, type Name } from '../../tree/names';
import { attributeValue, type Language, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { attributeNameTest } from '../attribute-names';
import { joinText } from '../join-text';
import { keepingEdgeSpaces } from '../piece/edge-spaces';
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

// The steps that only HTML takes, in their order. Each has one form for a comparison and one for a print.

interface Rules extends HtmlRules {
  readonly language: Language;
  readonly whitespace: string;
  readonly ignoreAttributes: readonly (string | RegExp)[];
  readonly subset: boolean;
  readonly isOutput: boolean;
  /** Only the default style sheet counts, as in the prints of the first release. */
  readonly ignoresGaps?: boolean;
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

function collapseWhitespace(document: TreeNode, rules: Rules, compares: boolean, keepsWordsApart = false): void {
  const readsStyles = !attributeNameTest(rules.ignoreAttributes, new Map(), true)(STYLE);
  collapseHtmlWhitespace(document, {
    breaksAreLayout: rules.whitespace === 'indentation',
    compares,
    keepsWordsApart,
    boxOf: rules.ignoresGaps ? defaultBoxOf : browserBoxes(readsStyles),
  });
}

/** Collapses whitespace. It reads attributes, so it comes before any is dropped. */
export function layOutHtml(documents: readonly TreeNode[], rules: Rules, targets?: readonly TreeNode[]): void {
  if (!collapsesWhitespace(rules)) return;
  documents.forEach(putShadowRootsFirst);
  const layOut = (): void =>
    documents.forEach((document, i) => collapseWhitespace(document, rules, true, rules.isOutput && i === 0));
  if (targets) keepingEdgeSpaces(documents[0], targets, layOut);
  else layOut();
}

export function layOutHtmlPrint(document: TreeNode, rules: Rules): void {
  if (collapsesWhitespace(rules)) collapseWhitespace(document, rules, false);
}

/** Gives one spelling to the values that a browser reads alike. The control comes first. */
export function respellHtml(documents: readonly TreeNode[], rules: Rules, markers: readonly Markers[]): void {
  const [control] = documents;
  const isMarked = (value: string): boolean => markers.some((each) => each.isMarked(value));
  if (rules.ignoreClasses.length > 0) for (const each of documents) dropClasses(each, rules.ignoreClasses, isMarked);
  if (rules.formState) allowFormDefaults(control, rules.subset);
  if (!rules.canonicalAttributes) return;

  const spellings = new Spellings(isMarked);
  forEachParent(control, (element) => spellings.reserve(attributeValue(element, 'style') ?? ''));
  for (const document of documents) {
    canonicalizeAttributes(document, spellings, rules.formState);
    if (!collapsesWhitespace(rules)) continue;
    forEachParent(document, (element) => isCode(element) && !marksOf(element).exact && respellCode(element, spellings));
  }
}

export function respellHtmlPrint(document: TreeNode, rules: Rules): void {
  if (rules.ignoreClasses.length > 0) dropClasses(document, rules.ignoreClasses, () => false);
  if (rules.canonicalAttributes) canonicalizeAttributes(document, printSpeller(), rules.formState);
}

/** Leaves the skeletons. The template, which comes first, also loses the rows that only repeat a sample. */
export function reduceToStructure(
  documents: readonly TreeNode[],
  rules: Rules,
  isCompared: (name: Name) => boolean,
): void {
  const [template, ...pages] = documents;
  for (const page of pages) keepExcerpts(page);
  for (const document of documents) keepStructure(document, isCompared, false);
  arrangeSamples(template, rules.namesRepeats);
}

export function reducePrintToStructure(document: TreeNode, rules: Rules, isCompared: (name: Name) => boolean): void {
  keepStructure(document, isCompared, true);
  arrangeSamples(document, rules.namesRepeats);
}
