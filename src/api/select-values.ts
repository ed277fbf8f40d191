import type { Markup } from '../input/input';
import { load } from '../input/load';
import { asCallOf } from '../platform/stack';
import { pathSettings, SELECT_OPTIONS, type XPathOptions } from './assertions/xpath';
import { selectIn } from './assertions/xpath-selection';
import { takeOnly } from './builder/arguments';
import { inRole } from './patches/single-input';

/** The options of `toHaveXPath` that say how to read the document and the path. */
export type SelectOptions = Omit<XPathOptions, 'numericTolerance'>;

/**
 * The values that `toHaveXPath` would compare: the text of each selected node in document order, or the one computed
 * value.
 *
 * @example
 * selectValues('<l><a n="1"/><a n="2"/></l>', '//@n'); // ['1', '2']
 */
export function selectValues(input: Markup, path: string, options: SelectOptions = {}): string[] {
  takeOnly('selectValues', 3, arguments);
  return asCallOf(selectValues, () => {
    const settings = pathSettings({}, input, path, options, SELECT_OPTIONS);
    return inRole('The document', 'test', () => {
      const loaded = load(input, 'test', settings.language, settings.limits);
      return [...selectIn(loaded, path, settings).texts()];
    });
  });
}
