import { onePath, wordFlag } from '../kinds';
import type { Option } from '../option';

/** Every element that this path selects in the received document must match. It must select at least one. */
export const each: Option<string> = {
  ...onePath('each'),
  flags: { each: wordFlag('PATH', 'each of these elements of RECEIVED must match EXPECTED') },
};
