import { onePath, wordFlag } from '../kinds';
import type { Option } from '../option';

/** Every element that this path selects in the test must match the control. None throws. */
export const each: Option<string> = {
  ...onePath('each'),
  flags: { each: wordFlag('PATH', 'each of these elements of RECEIVED must match EXPECTED') },
};
