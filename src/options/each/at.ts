import { onePath, wordFlag } from '../kinds';
import type { Option } from '../option';

/** Compares, searches or prints only the one element that this path selects in the test. None or several throw. */
export const at: Option<string> = {
  ...onePath('at'),
  flags: { at: wordFlag('PATH', 'compare only this element of RECEIVED') },
};
