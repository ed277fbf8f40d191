import { onePath, wordFlag } from '../kinds';
import type { Option } from '../option';

/** Uses only the element that this path selects in the received document. It must select exactly one. */
export const at: Option<string> = {
  ...onePath('at'),
  flags: { at: wordFlag('PATH', 'compare only this element of RECEIVED') },
};
