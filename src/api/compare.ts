import type { Markup } from '../input/input';
import { checkNeeds, XMLUNIT_SETTINGS } from '../options/apply';
import type { Settings } from '../options/settings';
import { DEFAULT_SYNTAX } from '../placeholders/syntax';
import { asCallOf } from '../platform/stack';
import type { Language } from '../tree/node';
import { takeOnly } from './builder/arguments';
import { stateOf, type Configurable } from './builder/configurable';
import { builderWith, type DiffBuilder, type HtmlOptions, type XmlOptions } from './builder/diff-builder';
import type { Diff } from './diff';

/** Options in the order in which they apply: project-wide defaults, those of the call, those that an assertion fixes. */
export type Layers = readonly (XmlOptions | HtmlOptions | undefined)[];

export function withLayers<Builder extends Configurable>(builder: Builder, layers: Layers): Builder {
  return layers.reduce((each, options) => (options === undefined ? each : each.withOptions(options)), builder);
}

/** The builder with the presets of the assertions. */
function assertionBuilder(language: Language, control: unknown, test: unknown, layers: Layers): DiffBuilder {
  const presets: Settings = {
    ...XMLUNIT_SETTINGS,
    language,
    preset: 'assertion',
    check: 'similar',
    call: { form: 'options', layers },
    placeholders: DEFAULT_SYNTAX,
  };
  const builder = withLayers(builderWith(control, presets).withTest(test as Markup), layers);
  for (const options of layers) checkNeeds(stateOf(builder).settings, options);
  return builder;
}

export function assertionSettings(language: Language, layers: Layers): Settings {
  return stateOf(assertionBuilder(language, undefined, undefined, layers)).settings;
}

/**
 * Compares two XML documents by meaning. Indentation, comments, prefixes, CDATA and the prolog may differ; the order
 * of children counts. Malformed XML and wrong options throw.
 *
 * @example
 * compareXml('<a><b/><c/></a>', '<a><c/><b/></a>', { ignoreOrder: true }).hasDifferences(); // false
 */
export function compareXml(control: Markup, test: Markup, options?: XmlOptions): Diff {
  takeOnly('compareXml', 3, arguments);
  return asCallOf(compareXml, () => assertionBuilder('xml', control, test, [options]).build());
}

/**
 * Compares two pages or fragments as a browser reads them.
 *
 * @example
 * compareHtml('<p class="a b">Hi<br>', '<p class="b a">Hi<br/></p>').hasDifferences(); // false
 */
export function compareHtml(control: Markup, test: Markup, options?: HtmlOptions): Diff {
  takeOnly('compareHtml', 3, arguments);
  return asCallOf(compareHtml, () => assertionBuilder('html', control, test, [options]).build());
}
