import { makeOptional } from '../../marks/content';
import { htmlElements } from '../../tree/html-elements';
import { createName } from '../../tree/names';
import { ATTRIBUTE, attributeValue, createNode, infoOf, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';

const isInput = htmlElements('input');
const isSelect = htmlElements('select');
const isOption = htmlElements('option');

function has(element: TreeNode, name: string): boolean {
  return attributeValue(element, name) !== undefined;
}

/** The option that a browser selects where the markup selects none. */
function defaultOption(select: TreeNode): TreeNode | undefined {
  if (has(select, 'multiple') || Number(attributeValue(select, 'size')) > 1) return undefined;
  const options: TreeNode[] = [];
  forEachParent(select, (element) => isOption(element) && options.push(element));
  if (options.some((option) => has(option, 'selected'))) return undefined;
  return options.find(
    (option) => !has(option, 'disabled') && (option.parent === select || !has(option.parent!, 'disabled')),
  );
}

function allow(element: TreeNode, name: string): void {
  const attribute = createNode(ATTRIBUTE, createName(name), '', element);
  makeOptional(attribute);
  element.attributes = [...element.attributes, attribute];
}

/**
 * Lets a control match a live form that nobody has touched. There an input without a `value` has an empty one, and a
 * `select` has its first option selected. With `subset`, the test may have such further attributes anyway.
 */
export function allowFormDefaults(control: TreeNode, subset: boolean): void {
  const isMarkup = infoOf(control).source !== null;
  forEachParent(control, (element) => {
    if (
      isInput(element) &&
      !/^(button|checkbox|image|radio|reset|submit)$/i.test(attributeValue(element, 'type') ?? '')
    ) {
      const value = element.attributes.find(({ name }) => name.qname === 'value');
      if (value?.value === '') makeOptional(value);
      else if (!value && !subset) allow(element, 'value');
    }
    const option = isSelect(element) && isMarkup && !subset ? defaultOption(element) : undefined;
    if (option) allow(option, 'selected');
  });
}
