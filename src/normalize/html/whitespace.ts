import type { TreeNode } from '../../tree/node';
import { defaultBoxOf, type Display } from './layout/default-boxes';

export function displayOf(element: TreeNode): Display {
  return defaultBoxOf(element).display;
}
