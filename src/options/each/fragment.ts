import { switchFlag, toggle } from '../kinds';
import type { Option } from '../option';

/** Several roots and top-level text are allowed. In HTML they always are. */
export const fragment: Option<boolean> = {
  ...toggle('fragment', false),
  flags: { fragment: switchFlag('allow several roots and top-level text', true) },
};
