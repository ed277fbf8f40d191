import { paths, pathsFlag } from '../kinds';
import type { HtmlOption, Paths } from '../option';

/**
 * With `structure`, the elements of the template that may repeat. Without it, any may.
 *
 * @example
 * expect(page).toMatchHtmlStructure(template, { repeats: 'tbody > tr' });
 */
export const repeats: HtmlOption<Paths> = {
  only: 'html',
  needs: 'structure',
  ...paths('repeats'),
  flags: { repeats: pathsFlag('with --structure, only these elements of the template repeat') },
};
