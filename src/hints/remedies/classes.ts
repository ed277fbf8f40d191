import { compareRules } from '../../options/rules';
import { classesOnlyIn } from '../../report/classes';
import { nodesOf } from '../../report/sides';
import type { Run } from '../../run/run';
import { ATTRIBUTE, attributeValue, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { splitAtSpace } from '../../tree/whitespace';
import { documentsOf } from '../paths';
import { MOST_PATHS, type Options } from '../remedy';

/** The start of a class that a well-known tool ends with a hash. */
const TOOL = /^(?:svelte|css|sc|jsx|emotion|astro|ng-tns)-/;
/** The start of a class that ends in a mix of letters and digits. */
const STEM = /^[\w-]*?[-_](?=(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{5,}(?:_\d+)?$)/i;

function stemOf(name: string): string | undefined {
  return name.length > 100 ? undefined : (TOOL.exec(name) ?? STEM.exec(name))?.[0];
}

function classesIn(document: TreeNode): Set<string> {
  const classes = new Set<string>();
  forEachParent(document, (element) => {
    for (const name of splitAtSpace(attributeValue(element, 'class') ?? '')) classes.add(name);
  });
  return classes;
}

/**
 * Offers `ignoreClasses` for generated classes, and for classes that the control never uses. A plain class that the
 * test has lost is a fault, and gets no hint.
 */
export function* classRemedy(run: Run): Generator<Options> {
  const isClass = (node: TreeNode | null): boolean => node?.kind === ATTRIBUTE && node.name.qname === 'class';
  const pairs =
    run.settings.language === 'html' ? run.differences.map(nodesOf).filter((each) => each.some(isClass)) : [];
  if (pairs.length === 0) return;
  const missing = pairs.flatMap(([control, test]) => classesOnlyIn(control, test));
  const allowsMore = run.settings.within && compareRules(run.settings).subset;
  const extra = allowsMore ? [] : pairs.flatMap(([control, test]) => classesOnlyIn(test, control));
  const differing = new Set([...missing, ...extra]);
  const known = classesIn(documentsOf(run)[0]);
  const agreeing = [...known].filter((name) => !differing.has(name));
  // Ignoring these would drop an attribute that only the test has.
  const alone = new Set(pairs.flatMap(([control, test]) => (isClass(control) ? [] : classesOnlyIn(test, null))));
  const extraStems = new Set(extra.map(stemOf));

  const patterns = new Map<string, string | RegExp>();
  for (const name of differing) {
    const stem = stemOf(name);
    const isRenewed = stem !== undefined && (TOOL.test(name) || extraStems.has(stem) || allowsMore);
    if (!isRenewed && (known.has(name) || alone.has(name))) return;
    const isSafe = stem !== undefined && !agreeing.some((each) => each.startsWith(stem) && !TOOL.test(each));
    patterns.set(isSafe ? stem : name, isSafe ? new RegExp(`^${stem}`) : name);
    if (patterns.size > MOST_PATHS) return;
  }
  yield { ignoreClasses: [...patterns.values()] };
}
