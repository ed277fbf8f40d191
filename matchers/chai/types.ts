import type { WellFormedOptions } from '../../src/api/assertions/well-formed';
import type { XPathOptions, XPathValue } from '../../src/api/assertions/xpath';
import type { CompareMatcher } from '../../src/api/builder/compare-matcher';
import type { HtmlOptions, XmlOptions } from '../../src/api/builder/diff-builder';
import type { Markup } from '../../src/input/input';

type OptionsAndMessage<Options> = [options?: Options, message?: string] | [message: string];
type XmlArguments = [control: Markup | CompareMatcher, ...rest: OptionsAndMessage<XmlOptions>];
type HtmlArguments = [control: Markup, ...rest: OptionsAndMessage<HtmlOptions>];

/** The arguments of each assertion, after the value that is tested. */
export interface ChaiArguments {
  /** The same XML by meaning: indentation, comments, prefixes, CDATA and the prolog may differ. */
  similarXml: XmlArguments;
  similarTo: XmlArguments;
  /** The same XML but for what no parser reports, such as attribute order and quotes. */
  identicalXml: XmlArguments;
  identicalTo: XmlArguments;
  /** Some element, at any depth, has all that the control has. */
  containXml: XmlArguments;
  /** The same HTML as a browser reads it. */
  similarHtml: HtmlArguments;
  /** Some element, at any depth, has all that the control has. */
  containHtml: HtmlArguments;
  /** The tags, nesting and classes of a template, whatever the text and the number of rows. */
  htmlStructure: HtmlArguments;
  /** The path selects something, with this value if one is given. */
  xpath: [path: string, value?: XPathValue, ...rest: OptionsAndMessage<XPathOptions>];
  wellFormedXml: OptionsAndMessage<WellFormedOptions>;
  /** Valid against an XSD. It must be awaited, and needs the package `xmllint-wasm`. */
  validXml: [schema: Markup | readonly Markup[], message?: string];
}

type Result<Name, Otherwise> = Name extends 'validXml' ? Promise<void> : Otherwise;
type Chained = { [Name in keyof ChaiArguments]: (...args: ChaiArguments[Name]) => Result<Name, Chai.Assertion> };
type Direct = { [Name in keyof ChaiArguments]: (actual: unknown, ...args: ChaiArguments[Name]) => Result<Name, void> };
type Negated = { [Name in keyof Direct as `not${Capitalize<Name>}`]: Direct[Name] };

declare global {
  namespace Chai {
    interface Assertion extends Chained {}
    interface Assert extends Direct, Negated {}
  }
}
