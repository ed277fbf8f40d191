import type { Difference } from '../compare/comparison';
import type { Loaded } from '../input/load';
import type { CompareEmbedded } from '../normalize/values/kind';
import { XMLUNIT_SETTINGS } from '../options/apply';
import type { Settings } from '../options/settings';
import { quoted, visible } from '../tree/visible-text';

const MOST_DESCRIBED = 5;

type Compare = (
  inputs: readonly [Loaded, Loaded],
  settings: Settings,
) => { readonly differences: readonly Difference[] };

function described({ comparison: { type, controlDetails: control, testDetails: test } }: Difference): string {
  const at = (xpath: string | null): string => visible(xpath ?? '/');
  if (type.endsWith('LOOKUP'))
    return control.value === null ? `inside, ${at(test.xpath)} is extra` : `inside, ${at(control.xpath)} is missing`;
  if (type === 'CHILD_NODELIST_SEQUENCE') return `inside, ${at(control.xpath)} has moved`;
  return `inside, ${at(control.xpath)} is ${quoted(String(test.value ?? ''), 60)}, not ${quoted(String(control.value ?? ''), 60)}`;
}

/** Compares the documents inside two values as similar. Of the outer options only the limits and the placeholders hold there. */
export function embeddedComparer({ limits, placeholders }: Settings, compare: Compare): CompareEmbedded {
  return (control, test) => {
    const isText = typeof control === 'string';
    const inputs: [Loaded, Loaded] = [
      {
        origin: { side: 'control', file: null, limits },
        content: isText ? { kind: 'text', text: control } : { kind: 'template', template: control },
      },
      { origin: { side: 'test', file: null, limits }, content: { kind: 'text', text: test } },
    ];
    const settings: Settings = {
      ...XMLUNIT_SETTINGS,
      preset: 'assertion',
      check: 'similar',
      limits,
      placeholders: isText ? null : placeholders,
    };
    return compare(inputs, settings).differences.slice(0, MOST_DESCRIBED).map(described);
  };
}
