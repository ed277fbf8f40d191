// The table of matchers. Each line gives the name in `expect`, the name in Chai, the assertion and the names of its
// parameters. The package's entries and their types are derived from it.
import { archiveFile, similarArchive } from '../src/api/archives/assertions';
import { htmlStructure, identicalXml, similarHtml, similarXml } from '../src/api/assertions/comparisons';
import { containHtml, containXml } from '../src/api/assertions/contain';
import { validXml } from '../src/api/assertions/valid';
import { wellFormedHtml, wellFormedXml } from '../src/api/assertions/well-formed';
import { xpath } from '../src/api/assertions/xpath';
import { htmlFile, xmlFile } from '../src/api/snapshots/markup-file';
import { awaited, golden, inlineSnapshot, plain, snapshot } from './declare';

const COMPARED = ['expected', 'options'] as const;

/**
 * The same XML by meaning: indentation, comments, prefixes, CDATA and the prolog may differ.
 *
 * @example
 * expect(response).toBeSimilarXml('<order><line sku="tea"/></order>', { ignoreOrder: true });
 */
export const toBeSimilarXml = plain('toBeSimilarXml', 'similarXml', similarXml, COMPARED);

/** Another name for `toBeSimilarXml`. */
export const toBeSimilarTo = plain('toBeSimilarTo', 'similarTo', similarXml, COMPARED);

/**
 * The same XML, including whitespace, comments and prefixes. Attribute order and quotes may differ.
 *
 * @example
 * expect('<a y="2" x="1"></a>').toBeIdenticalXml('<a x="1" y="2"/>');
 */
export const toBeIdenticalXml = plain('toBeIdenticalXml', 'identicalXml', identicalXml, COMPARED);

/** Another name for `toBeIdenticalXml`. */
export const toBeIdenticalTo = plain('toBeIdenticalTo', 'identicalTo', identicalXml, COMPARED);

/**
 * Some element, at any depth, matches the piece. It may have further attributes and children.
 *
 * @example
 * expect(response).toContainXml('<line sku="tea"/>');
 */
export const toContainXml = plain('toContainXml', 'containXml', containXml, COMPARED);

/**
 * The same HTML as a browser reads it.
 *
 * @example
 * expect(button).toBeSimilarHtml('<button class="primary" disabled>Save</button>');
 */
export const toBeSimilarHtml = plain('toBeSimilarHtml', 'similarHtml', similarHtml, COMPARED);

/**
 * Some element, at any depth, matches the piece. It may have further attributes and children.
 *
 * @example
 * expect(page).toContainHtml('<a href="/cart">Cart</a>');
 */
export const toContainHtml = plain('toContainHtml', 'containHtml', containHtml, COMPARED);

/**
 * The tags, nesting and classes of a template, whatever the text and the number of rows.
 *
 * @example
 * expect(page).toMatchHtmlStructure(Input.fromFile('design/shop.html'));
 */
export const toMatchHtmlStructure = plain('toMatchHtmlStructure', 'htmlStructure', htmlStructure, [
  'template',
  'options',
]);

/**
 * The path selects something, with this value if one is given.
 *
 * @example
 * expect(order).toHaveXPath('//line/@sku', ['tea', 'jam']);
 */
export const toHaveXPath = plain('toHaveXPath', 'xpath', xpath, ['path', 'value', 'options']);

/**
 * The XML parses.
 *
 * @example
 * expect(feed).toBeWellFormedXml();
 */
export const toBeWellFormedXml = plain('toBeWellFormedXml', 'wellFormedXml', wellFormedXml, ['options']);

/**
 * A browser has nothing to repair in the HTML: no repeated attribute, stray end tag or unclosed element.
 *
 * @example
 * expect(page).toBeWellFormedHtml();
 */
export const toBeWellFormedHtml = plain('toBeWellFormedHtml', 'wellFormedHtml', wellFormedHtml, ['options']);

/**
 * Valid against an XSD, RELAX NG, a DTD or Schematron, or a list of them. Without an argument, the document names its
 * own schema. It must be awaited. Each kind of schema needs a further package, which the error names.
 *
 * @example
 * await expect(order).toBeValidXml(Input.fromFile('schemas/order.xsd'));
 */
export const toBeValidXml = awaited('toBeValidXml', 'validXml', validXml, ['schema']);

/**
 * A snapshot that fails only when the meaning changes. It takes options, a name for the entry, or both.
 *
 * @example
 * expect(feed).toMatchXmlSnapshot({ ignoreContent: '//updated' });
 */
export const toMatchXmlSnapshot = snapshot('toMatchXmlSnapshot', 'xml');

/** The same as `toMatchXmlSnapshot`, for HTML. */
export const toMatchHtmlSnapshot = snapshot('toMatchHtmlSnapshot', 'html');

/** The same as `toMatchXmlSnapshot`, written into the test. */
export const toMatchXmlInlineSnapshot = inlineSnapshot('toMatchXmlInlineSnapshot', 'xml');

/** The same as `toMatchHtmlSnapshot`, written into the test. */
export const toMatchHtmlInlineSnapshot = inlineSnapshot('toMatchHtmlInlineSnapshot', 'html');

/**
 * Similar to a golden file, whose path starts at the test's folder. It is written when missing, and on update.
 *
 * @example
 * expect(sitemap).toMatchXmlFile('golden/sitemap.xml');
 */
export const toMatchXmlFile = golden('toMatchXmlFile', xmlFile);

/** The same as `toMatchXmlFile`, for HTML. */
export const toMatchHtmlFile = golden('toMatchHtmlFile', htmlFile);

/**
 * Two zip files or folders are the same part by part. Dates and ids that change on every save may differ.
 *
 * @example
 * expect(workbook).toBeSimilarArchive(Input.fromFile('test/sales.xlsx'));
 */
export const toBeSimilarArchive = plain('toBeSimilarArchive', 'similarArchive', similarArchive, COMPARED);

/**
 * The same as `toMatchXmlFile`, for a Word, Excel or PowerPoint file or another zip.
 *
 * @example
 * expect(invoice).toMatchArchiveFile('golden/invoice.docx');
 */
export const toMatchArchiveFile = golden('toMatchArchiveFile', archiveFile);
