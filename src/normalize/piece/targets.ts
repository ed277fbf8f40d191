import { XmlUsageError } from '../../errors';
import type { PathContext } from '../../query/name-test';
import { compileSelection } from '../../query/select';
import { PRESERVES_SPACE } from '../../tree/flags';
import { isPreformatted } from '../../tree/html-elements';
import { infoOf, isElement, type TreeNode } from '../../tree/node';
import { pathOf } from '../../tree/path';
import { counted, quoted, visible } from '../../tree/visible-text';
import { forEachParent } from '../../tree/walk';

// A target is an element of the test that `at` or `each` selects.

export interface TargetRules {
  readonly at: string | null;
  readonly each: string | null;
}

/** Its message is completed by the layer that can describe a document. */
export class NoTarget extends XmlUsageError {
  readonly path: string;
  readonly document: TreeNode;
  readonly context: PathContext;

  constructor(option: string, path: string, document: TreeNode, context: PathContext) {
    super(`The path ${quoted(path)} of the option ${option} selects nothing.`, 'test');
    this.path = path;
    this.document = document;
    this.context = context;
  }
}

export function liesIn(node: TreeNode, isAround: (node: TreeNode) => boolean): boolean {
  for (let at: TreeNode | null = node; at; at = at.parent) if (isAround(at)) return true;
  return false;
}

export function elementsAt(option: string, path: string, test: TreeNode, context: PathContext): TreeNode[] {
  const selected = compileSelection(path, context)(test);
  if (selected.length === 0) throw new NoTarget(option, path, test, context);
  const other = selected.find((node) => !isElement(node));
  if (!other) return selected;
  throw new XmlUsageError(
    `The path ${quoted(path)} of the option ${option} must select elements, but it selects ${visible(pathOf(other))}.`,
  );
}

/** The elements to compare with, or `undefined` for the whole test. With both options, those of `each` inside `at`. */
export function selectTargets(test: TreeNode, { at, each }: TargetRules, context: PathContext): TreeNode[] | undefined {
  const one = at === null ? undefined : elementsAt('at', at, test, context);
  if (one && one.length > 1) {
    const paths = one.slice(0, 3).map((node) => visible(pathOf(node)));
    throw new XmlUsageError(
      `The path ${quoted(at!)} of the option at must select one element, but it selects ${counted(one.length, 'element')}: ` +
        `${paths.join(', ')}${one.length > 3 ? ', …' : ''}. Narrow it, or use the option each.`,
      'test',
    );
  }
  if (each === null) return one;
  const rows = elementsAt('each', each, test, context).filter((row) => !one || liesIn(row, (node) => node === one[0]));
  if (rows.length > 0) return rows;
  throw new XmlUsageError(
    `The path ${quoted(each)} of the option each selects nothing inside ${visible(pathOf(one![0]))}.`,
    'test',
  );
}

/** Whether what lies around a target keeps the whitespace in it. */
export function inheritsSpaces(target: TreeNode): boolean {
  return infoOf(target).language === 'html'
    ? liesIn(target.parent!, isPreformatted)
    : (target.flags & target.parent!.flags & PRESERVES_SPACE) !== 0;
}

/** Lets the control keep whitespace as the target does. */
export function keepSpacesLike(target: TreeNode, control: TreeNode): void {
  if (!inheritsSpaces(target)) return;
  if (infoOf(target).language === 'html') control.flags |= PRESERVES_SPACE;
  else forEachParent(control, (parent) => isElement(parent) && (parent.flags |= PRESERVES_SPACE));
}
