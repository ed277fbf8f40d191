import { toggle } from '../kinds';
import type { HtmlOption } from '../option';

/**
 * Reads `value`, `checked`, `selected` and `indeterminate` from the fields of a live DOM, as if the markup had them.
 *
 * @example
 * expect(field).toBeSimilarHtml('<input name="q" value="tea">', { formState: true });
 */
export const formState: HtmlOption<boolean> = { only: 'html', ...toggle('formState', false) };
