import { switchFlag, toggle } from '../kinds';
import type { HtmlOption } from '../option';

/** Only tags, nesting and classes count, and a sibling or group of siblings may repeat. */
export const structure: HtmlOption<boolean> = {
  only: 'html',
  ...toggle('structure', false),
  flags: { structure: switchFlag('HTML: only tags, nesting and classes count, and rows may repeat', true) },
};
