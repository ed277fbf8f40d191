import { paths, pathsFlag } from '../kinds';
import type { HtmlOption, Paths } from '../option';

/**
 * With `structure`, the elements of the template that a page may lack.
 *
 * @example
 * expect(page).toMatchHtmlStructure(template, { optional: '.badge' });
 */
export const optional: HtmlOption<Paths> = {
  only: 'html',
  needs: 'structure',
  ...paths('optional'),
  flags: { optional: pathsFlag('with --structure, these elements of the template may be absent') },
};
