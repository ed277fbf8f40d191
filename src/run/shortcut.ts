import { Shortcut } from '../compare/shortcut/shortcut';
import type { Loaded } from '../input/load';
import { scanXml } from '../input/xml/scanner';
import { Vocabulary } from '../input/xml/spellings';
import { XMLUNIT_SETTINGS } from '../options/apply';
import { compareRules, prepareRules } from '../options/rules';
import type { Settings } from '../options/settings';
import { Markers } from '../placeholders/markers';
import { NameTable } from '../tree/names';

// When the shortcut may run. A setting that is in neither list must be unset, so a new option turns the shortcut off.

/** The settings that the shortcut either follows or is right under, whatever their values. */
const KNOWN: readonly (keyof Settings)[] = [
  'preset',
  'check',
  'whitespace',
  'ignoreComments',
  'strictPrefixes',
  'unordered',
  'ignore',
  'tolerance',
  'placeholders',
  'namespaces',
  'limits',
  'formatter',
  'call',
  'isStored',
  'isOutput',
];

/**
 * The settings that change nothing but the nodes that they select. The shortcut knows nothing of what they mean. It
 * proves the elements that they leave untouched, and the comparer does the rest.
 */
const LOCAL: readonly (keyof Settings)[] = [
  'ignoreContent',
  'unorderedParents',
  'qnameValues',
  'compareAs',
  'ignoreAttributes',
  'edit',
];

function isSet(key: keyof Settings, settings: Settings): boolean {
  const [value, initial] = [settings[key], XMLUNIT_SETTINGS[key]];
  return value !== initial && ![value, initial].every((list) => Array.isArray(list) && list.length === 0);
}

function scanned(inputs: readonly Loaded[], markers: readonly Markers[], settings: Settings): Shortcut {
  const { whitespace, ignoreComments, joinCdata } = prepareRules(settings);
  const [names, vocabulary] = [new NameTable(), new Vocabulary()];
  const [control, test] = markers.map(({ text, fill }, i) =>
    scanXml(text!, { origin: inputs[i].origin, names, fragment: false, fill }, vocabulary),
  );
  return new Shortcut(control, test, names, {
    indentation: whitespace !== 'exact',
    comments: ignoreComments,
    cdata: joinCdata,
    prefixes: compareRules(settings).prefixes !== 'compared',
    order: settings.unordered,
    prolog: settings.preset === 'assertion' && settings.check === 'similar',
  });
}

/**
 * Gives `'proven'` if the documents are sure to pass. Otherwise it gives the shortcut that the comparer may ask about
 * single elements, or `undefined` if the inputs or the settings allow none.
 */
export function tryShortcut(
  inputs: readonly [control: Loaded, test: Loaded],
  settings: Settings,
): 'proven' | Shortcut | undefined {
  const { edit, ignore, namespaces, placeholders } = settings;
  const others = (Object.keys(settings) as (keyof Settings)[]).filter(
    (key) => !KNOWN.includes(key) && isSet(key, settings),
  );
  const isAllowed = others.every((key) => LOCAL.includes(key)) && (!edit || edit.onTape !== undefined);
  if (!isAllowed || inputs.some(({ content }) => content.kind === 'node')) return undefined;

  const markers = inputs.map((input, i) => new Markers(input, 'xml', i === 0 ? placeholders : null));
  const shortcut = scanned(inputs, markers, settings);
  const isPlain = others.length === 0 && markers.every(({ fill }) => !fill);
  if (isPlain && shortcut.provesDocuments(ignore, namespaces)) return 'proven';

  shortcut.makeLazy((tape, element, side) => {
    const { fill, mayFill } = markers[side === 'control' ? 0 : 1];
    return !(fill && tape.holdsValue(element, mayFill)) && (edit?.onTape!(tape, element, side) ?? true);
  });
  return shortcut;
}
