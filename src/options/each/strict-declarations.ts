import { switchFlag, toggle } from '../kinds';
import type { Option } from '../option';

/**
 * The XML declaration, the doctype, schema locations and the namespaces that each element declares must be the same.
 * Prefixes and layout are still forgiven. For HTML it is the doctype.
 *
 * @example
 * expect(feed).toBeSimilarXml('<?xml version="1.0"?><rss/>', { strictDeclarations: true });
 */
export const strictDeclarations: Option<boolean> = {
  ...toggle('strictDeclarations', false),
  flags: {
    'strict-declarations': switchFlag('the XML declaration, doctype, xmlns and schema locations count', true),
  },
};
