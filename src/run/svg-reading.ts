import { firstTag } from '../input/html/parser';
import type { Prepared } from '../normalize/prepare';
import type { PrepareRules } from '../normalize/rules';
import { SVG_NAMESPACE } from '../tree/names';
import { infoOf, isElement, type TreeNode } from '../tree/node';
import { forEachParent } from '../tree/walk';

// A piece of HTML cannot say that it lies in SVG, and the parser reads it otherwise there. As HTML, `<image>` is an
// `img`, and in `<a><path/><path/></a>` the second path lies in the first.

function isSvg({ name }: TreeNode): boolean {
  return name.uri === SVG_NAMESPACE;
}

/** Whether the control was read as HTML, although the test has an SVG element with the name of its first tag. */
function mayBeSvg({ documents: [control, test] }: Prepared): boolean {
  const [text, root] = [infoOf(control).source?.text, control.children.find(isElement)];
  if (text === undefined || !root || isSvg(root)) return false;
  const tag = firstTag(text);
  let hasNamesake = false;
  forEachParent(test, (element) => (hasNamesake ||= isSvg(element) && element.name.local.toLowerCase() === tag));
  return hasNamesake;
}

/**
 * Prepares the inputs once for each way in which the control is to be read. A search may have two: as HTML and as SVG.
 * The control of `at` or `each` is read as its targets are.
 */
export function readingsOf(rules: PrepareRules, prepare: (rules: PrepareRules) => Prepared): Prepared[] {
  const usual = prepare(rules);
  if (rules.language !== 'html' || !(rules.within || usual.targets?.every(isSvg)) || !mayBeSvg(usual)) return [usual];
  const asSvg = prepare({ ...rules, controlIsSvg: true });
  return rules.within ? [usual, asSvg] : [asSvg];
}
