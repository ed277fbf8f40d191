import { paths, pathsFlag } from '../kinds';
import type { HtmlOption, Paths } from '../option';

const PATHS = paths('repeats');

/**
 * With `structure`, the elements of the template that may repeat. Without it, any may.
 *
 * @example
 * expect(page).toMatchHtmlStructure(template, { repeats: 'tbody > tr' });
 */
export const repeats: HtmlOption<Paths> = {
  only: 'html',
  needs: 'structure',
  ...PATHS,
  initial: { repeats: [], namesRepeats: false },
  apply: (...args) => ({ ...PATHS.apply(...args), namesRepeats: true }),
  flags: { repeats: pathsFlag('with --structure, only these elements of the template repeat') },
};
