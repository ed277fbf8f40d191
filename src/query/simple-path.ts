import { allAttributes, allChildren, documentOf, ELEMENT, isText, type TreeNode } from '../tree/node';
import { nameTest, type PathContext } from './name-test';

const NAME = '(?:[A-Za-z_][\\w.-]*:)?(?:[A-Za-z_][\\w.-]*|\\*)';
const SIMPLE = new RegExp(`^(\\.?//?)?((?:${NAME}/)*(?:@?${NAME}|text\\(\\)))$`);

type Step = (node: TreeNode) => boolean;

/**
 * Most paths are a chain of names, such as `//line/@id`. Those are answered from the tree, which spares the
 * DOM view and the XPath library. Any other path gives `undefined`. The nodes come in document order.
 */
export function compileSimplePath(path: string, context: PathContext): ((from: TreeNode) => TreeNode[]) | undefined {
  const found = SIMPLE.exec(path);
  if (!found) return undefined;
  const [, start = './', chain] = found;
  const anyDepth = start.endsWith('//');
  const endsInAttribute = chain.includes('@');
  const steps = chain.split('/').map((step): Step => {
    if (step === 'text()') return isText;
    const [local, prefix = ''] = step.replace('@', '').split(':').reverse();
    const test = nameTest(prefix, local, context);
    return step.startsWith('@') ? (node) => test(node.name) : (node) => node.kind === ELEMENT && test(node.name);
  });

  return (from) => {
    const top = start.startsWith('.') ? from : documentOf(from);
    const selected: TreeNode[] = [];
    const consider = (node: TreeNode, depth: number): void => {
      if (anyDepth ? depth < steps.length : depth !== steps.length) return;
      for (let i = steps.length - 1, at = node; i >= 0; i--, at = at.parent!) if (!steps[i](at)) return;
      selected.push(node);
    };
    const visit = (parent: TreeNode, depth: number): void => {
      if (endsInAttribute) for (const attribute of allAttributes(parent)) consider(attribute, depth);
      for (const child of allChildren(parent)) {
        if (!endsInAttribute) consider(child, depth);
        if (child.kind === ELEMENT && (anyDepth || depth < steps.length)) visit(child, depth + 1);
      }
    };
    visit(top, 1);
    return selected;
  };
}
