import { XmlUsageError } from '../../errors';
import { checkedFunction } from '../../input/callbacks';
import type { Limits } from '../../input/limits';
import type { PlaceholderOptions } from '../../placeholders/syntax';
import type { Language } from '../../tree/node';
import type { DiffBuilder } from '../builder/diff-builder';
import {
  attributeNamesOf,
  booleanOf,
  choiceOf,
  entriesOf,
  limitsOf,
  namespacesOf,
  pathsOf,
  syntaxOf,
  toleranceOf,
} from './values';
import type { Settings } from './settings';

/**
 * An XPath, or a list of them. A name without a prefix matches in any namespace, and the control's prefixes are known.
 * For HTML, a path that does not start with `/` is a CSS selector.
 */
export type Paths = string | readonly string[];

/** Attribute names, or regular expressions that search them. */
export type AttributeNames = string | RegExp | readonly (string | RegExp)[];

/** The options that XML and HTML share. */
export interface CommonOptions {
  /** `'identical'` forgives only what no parser reports. The default is `'similar'`. */
  readonly check?: 'similar' | 'identical';
  /** On by default, unless `check` is `'identical'`. */
  readonly ignoreComments?: boolean;
  /** Prefixes must be the same, not only the namespaces. */
  readonly strictPrefixes?: boolean;
  /** Only local names count. */
  readonly ignoreNamespaces?: boolean;
  /** `true`, or the parents whose children may come in any order. Duplicates count, and mixed content keeps its order. */
  readonly ignoreOrder?: boolean | Paths;
  /** Elements, attributes or text to drop from both sides. */
  readonly ignore?: Paths;
  /** Nodes that must be there, whatever their value or children. */
  readonly ignoreContent?: Paths;
  /** Attributes to drop from every element. */
  readonly ignoreAttributes?: AttributeNames;
  /** The test may have more attributes and children than the control. */
  readonly subset?: boolean;
  /** By how much each number within a value may differ. */
  readonly numericTolerance?: number;
  /** Values that are compared as qualified names. */
  readonly qnameValues?: Paths;
  /** Several roots and top-level text are allowed. In HTML they always are. */
  readonly fragment?: boolean;
  /** `false` makes `${xmlunit.…}` plain text. An object changes the delimiters or adds keywords. */
  readonly placeholders?: boolean | PlaceholderOptions;
  /** URIs by prefix, for paths. */
  readonly namespaces?: Readonly<Record<string, string>>;
  readonly limits?: Partial<Limits>;
  /** Reaches the whole builder: `(builder) => builder.withNodeFilter(…)`. It runs after the other options. */
  readonly configure?: (builder: DiffBuilder) => DiffBuilder;
}

/**
 * What may differ between two XML documents.
 *
 * @example
 * expect(feed).toBeSimilarXml(control, { ignoreOrder: true, ignore: '//updated' });
 */
export interface XmlOptions extends CommonOptions {
  /** `'indentation'` (the default) drops only that. `'trim'` also trims values, and `'normalize'` collapses runs in them. */
  readonly whitespace?: 'exact' | 'indentation' | 'trim' | 'normalize';
}

/**
 * What may differ between two pieces of HTML.
 *
 * @example
 * expect(page).toBeSimilarHtml(control, { ignore: '.ad', ignoreAttributes: [/^data-/] });
 */
export interface HtmlOptions extends CommonOptions {
  /** With `'indentation'` (the default) a line break next to a tag matches a space or nothing. With `'rendered'` it is a space. */
  readonly whitespace?: 'exact' | 'indentation' | 'rendered';
  /** Only tags, nesting and classes count, and a sibling or group of siblings may repeat. */
  readonly structure?: boolean;
  /** With `structure`, the attributes that count besides `class`. */
  readonly compareAttributes?: AttributeNames;
}

export const WHITESPACE_CHOICES = {
  xml: ['exact', 'indentation', 'trim', 'normalize'],
  html: ['exact', 'indentation', 'rendered'],
} as const;
export const HTML_ONLY_OPTIONS: readonly string[] = ['structure', 'compareAttributes'];

type Apply = (value: unknown, settings: Settings) => Partial<Settings>;

function flag(name: keyof Settings): Apply {
  return (value) => ({ [name]: booleanOf(name, value) });
}

function paths(name: 'ignore' | 'ignoreContent' | 'qnameValues'): Apply {
  return (value, settings) => ({ [name]: [...settings[name], ...pathsOf(name, value)] });
}

function attributeNames(name: 'ignoreAttributes' | 'compareAttributes'): Apply {
  return (value, settings) => ({ [name]: [...settings[name], ...attributeNamesOf(name, value, settings.language)] });
}

/** How each option changes the settings. Lists add up; any other value replaces the one before. */
const OPTIONS: Readonly<Record<keyof HtmlOptions, Apply>> = {
  check: (value) => ({ check: choiceOf('check', value, ['similar', 'identical'] as const), asAssertion: true }),
  whitespace: (value, { language }) => ({ whitespace: choiceOf('whitespace', value, WHITESPACE_CHOICES[language]) }),
  ignoreComments: flag('ignoreComments'),
  strictPrefixes: flag('strictPrefixes'),
  ignoreNamespaces: flag('ignoreNamespaces'),
  ignoreOrder: (value, { unorderedParents }) =>
    typeof value === 'boolean'
      ? { unordered: value, unorderedParents: [] }
      : {
          unordered: false,
          unorderedParents: [
            ...unorderedParents,
            ...pathsOf('ignoreOrder', value, 'true, false, a path or a list of paths'),
          ],
        },
  ignore: paths('ignore'),
  ignoreContent: paths('ignoreContent'),
  ignoreAttributes: attributeNames('ignoreAttributes'),
  subset: flag('subset'),
  numericTolerance: (value) => ({ tolerance: toleranceOf(value) }),
  qnameValues: paths('qnameValues'),
  fragment: flag('fragment'),
  placeholders: (value, { placeholders }) => ({ placeholders: syntaxOf(value, placeholders) }),
  namespaces: (value, { namespaces }) => ({ namespaces: { ...namespaces, ...namespacesOf(value) } }),
  limits: (value, { limits }) => ({ limits: limitsOf(value, limits) }),
  structure: flag('structure'),
  compareAttributes: attributeNames('compareAttributes'),
  // The builder calls it, once the others are applied.
  configure: (value) => (checkedFunction(value, 'The option configure'), {}),
};

export const OPTION_NAMES = Object.keys(OPTIONS);

const SYNONYMS = new Map(
  Object.entries({
    ignoreWhitespace: "whitespace: 'trim'",
    normalizeWhitespace: "whitespace: 'normalize'",
    trim: "whitespace: 'trim'",
    strict: "check: 'identical'",
    identical: "check: 'identical'",
    checkForIdentical: "check: 'identical'",
    checkForSimilar: "check: 'similar'",
    anyOrder: 'ignoreOrder',
    unordered: 'ignoreOrder',
    ignoreElementOrder: 'ignoreOrder',
    ignoreChildOrder: 'ignoreOrder',
    ignorePaths: 'ignore',
    ignoreElements: 'ignore',
    ignoreTags: 'ignore',
    ignoreText: 'ignoreContent',
    exclude: 'ignore',
    partial: 'subset',
    epsilon: 'numericTolerance',
    namespaceContext: 'namespaces',
  }),
);

function checkLanguage(name: string, language: Language): void {
  if (language === 'xml' && HTML_ONLY_OPTIONS.includes(name)) {
    throw new XmlUsageError(`The option ${name} is for HTML. Use compareHtml or an HTML assertion.`);
  }
}

/** Checks `options` and applies them, all but `configure`. */
export function applyOptions(settings: Settings, options: unknown): Settings {
  let applied = settings;
  for (const [name, value] of entriesOf(options, OPTION_NAMES, '', SYNONYMS)) {
    checkLanguage(name, settings.language);
    applied = { ...applied, ...OPTIONS[name as keyof HtmlOptions](value, applied) };
  }
  return applied;
}
