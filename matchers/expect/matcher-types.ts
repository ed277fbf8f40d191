import type { WellFormedOptions } from '../../src/api/assertions/well-formed';
import type { XPathOptions, XPathValue } from '../../src/api/assertions/xpath';
import type { CompareMatcher } from '../../src/api/builder/compare-matcher';
import type { HtmlOptions, XmlOptions } from '../../src/api/builder/diff-builder';
import type { FileUrl, Markup } from '../../src/input/input';

/** `R`, or where that is `never`, what the host's own matchers return on the same object. */
type Returned<Host, R> = [R] extends [never] ? (Host extends { toBeDefined(): infer Own } ? Own : void) : R;

/** The matchers that also work asymmetrically, as in `expect.toBeSimilarXml(control)`. */
export interface AsymmetricXmlMatchers<R> {
  /**
   * The same XML by meaning: indentation, comments, prefixes, CDATA and the prolog may differ.
   *
   * @example
   * expect(response).toBeSimilarXml('<order><line sku="tea"/></order>', { ignoreOrder: true });
   */
  toBeSimilarXml(control: Markup | CompareMatcher, options?: XmlOptions): Returned<this, R>;
  /** Another name for `toBeSimilarXml`. */
  toBeSimilarTo(control: Markup | CompareMatcher, options?: XmlOptions): Returned<this, R>;
  /**
   * The same XML but for what no parser reports, such as attribute order and quotes.
   *
   * @example
   * expect('<a y="2" x="1"></a>').toBeIdenticalXml('<a x="1" y="2"/>');
   */
  toBeIdenticalXml(control: Markup | CompareMatcher, options?: XmlOptions): Returned<this, R>;
  /** Another name for `toBeIdenticalXml`. */
  toBeIdenticalTo(control: Markup | CompareMatcher, options?: XmlOptions): Returned<this, R>;
  /**
   * Some element, at any depth, has all that the control has.
   *
   * @example
   * expect(response).toContainXml('<line sku="tea"/>');
   */
  toContainXml(control: Markup | CompareMatcher, options?: XmlOptions): Returned<this, R>;
  /**
   * The same HTML as a browser reads it.
   *
   * @example
   * expect(button).toBeSimilarHtml('<button class="primary" disabled>Save</button>');
   */
  toBeSimilarHtml(control: Markup, options?: HtmlOptions): Returned<this, R>;
  /**
   * Some element, at any depth, has all that the control has.
   *
   * @example
   * expect(page).toContainHtml('<a href="/cart">Cart</a>');
   */
  toContainHtml(control: Markup, options?: HtmlOptions): Returned<this, R>;
  /**
   * The tags, nesting and classes of a template, whatever the text and the number of rows.
   *
   * @example
   * expect(page).toMatchHtmlStructure(Input.fromFile('design/shop.html'));
   */
  toMatchHtmlStructure(template: Markup, options?: HtmlOptions): Returned<this, R>;
  /**
   * The path selects something, with this value if one is given.
   *
   * @example
   * expect(order).toHaveXPath('//line/@sku', ['tea', 'jam']);
   */
  toHaveXPath(path: string, value?: XPathValue, options?: XPathOptions): Returned<this, R>;
  /**
   * @example
   * expect(feed).toBeWellFormedXml();
   */
  toBeWellFormedXml(options?: WellFormedOptions): Returned<this, R>;
}

/** All matchers of xmlalike. */
export interface XmlMatchers<R> extends AsymmetricXmlMatchers<R> {
  /**
   * Valid against an XSD. It needs the package `xmllint-wasm`. Further schemas in a list serve its imports.
   *
   * @example
   * await expect(order).toBeValidXml(Input.fromFile('schemas/order.xsd'));
   */
  toBeValidXml(schema: Markup | readonly Markup[]): Promise<void>;
  /**
   * A snapshot that fails only when the meaning changes.
   *
   * @example
   * expect(feed).toMatchXmlSnapshot({ ignoreContent: '//updated' });
   */
  toMatchXmlSnapshot(options?: XmlOptions): Returned<this, R>;
  /** The same as `toMatchXmlSnapshot`, for HTML. */
  toMatchHtmlSnapshot(options?: HtmlOptions): Returned<this, R>;
  /** The same as `toMatchXmlSnapshot`, written into the test. */
  toMatchXmlInlineSnapshot(snapshot?: string): Returned<this, R>;
  toMatchXmlInlineSnapshot(options: XmlOptions, snapshot?: string): Returned<this, R>;
  /** The same as `toMatchHtmlSnapshot`, written into the test. */
  toMatchHtmlInlineSnapshot(snapshot?: string): Returned<this, R>;
  toMatchHtmlInlineSnapshot(options: HtmlOptions, snapshot?: string): Returned<this, R>;
  /**
   * Similar to a golden file, whose path starts at the test's folder. It is written when missing, and on update.
   *
   * @example
   * expect(sitemap).toMatchXmlFile('golden/sitemap.xml');
   */
  toMatchXmlFile(path: string | FileUrl, options?: XmlOptions): Returned<this, R>;
  /** The same as `toMatchXmlFile`, for HTML. */
  toMatchHtmlFile(path: string | FileUrl, options?: HtmlOptions): Returned<this, R>;
}
