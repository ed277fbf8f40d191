import type { Markup } from '../input/input';
import { load, type Loaded } from '../input/load';
import { isRunningText } from '../marks/running-text';
import { numberIds } from '../normalize/ids/numbering';
import { inheritsSpaces } from '../normalize/piece/targets';
import { preparePrint } from '../normalize/prepare-print';
import { withOuterBindings } from '../normalize/xml/bindings';
import { prepareRules } from '../options/rules';
import type { Settings } from '../options/settings';
import { asCallOf } from '../platform/stack';
import { telling, writtenDeclaration } from '../report/markup';
import { printHtml } from '../report/print/html';
import { printXml, protectEdges } from '../report/print/xml';
import { explainingNoTarget } from '../run/no-target';
import { withinStack } from '../run/run';
import { infoOf, NO_DECLARATION, type Language, type TreeNode } from '../tree/node';
import { takeOnly } from './builder/arguments';
import type { HtmlOptions, XmlOptions } from './builder/diff-builder';
import { assertionSettings } from './compare';

/** References and declarations that only XML 1.1 allows. */
const NEEDS_XML_11 = /&#x(?:[1-8BCEF]|1[0-9A-F]);| xmlns:[^\s=]+=""/;

/** The canonical print. Options that only loosen a comparison leave it as it is. `edit` may change the tree first. */
export function canonicalPrint(input: Loaded, settings: Settings, edit?: (document: TreeNode) => void): string {
  const rules = prepareRules(settings);
  return withinStack(settings, () => {
    const { document, targets } = explainingNoTarget(() => preparePrint(input, rules));
    const { declaration, doctype } = infoOf(document);
    const html = settings.language === 'html';
    const identical = settings.check === 'identical';
    // An HTML doctype changes how the rest is parsed, so it always stays.
    document.children = document.children.filter((child) => child !== doctype);
    if (doctype && (html || identical || settings.strictDeclarations))
      document.children = [doctype, ...document.children];
    numberIds(targets ?? [document], document);
    edit?.(document);

    const indented = html
      ? rules.whitespace === 'indentation' || rules.whitespace === 'rendered'
      : rules.whitespace !== 'exact';
    const print = html ? printHtml : printXml;
    const keepsSpaces = (target: TreeNode): boolean =>
      inheritsSpaces(target) || (!html && isRunningText(target.parent!));
    const prints = targets?.map((target) => print(withOuterBindings(target), indented && !keepsSpaces(target))) ?? [
      print(document, indented),
    ];
    const body = protectEdges(prints.join('\n')) || '<!---->';
    const version = declaration.version !== '1.0' && NEEDS_XML_11.test(body) ? declaration.version : '1.0';
    const prolog =
      settings.strictDeclarations && !targets
        ? writtenDeclaration(declaration)
        : telling(identical && !targets ? declaration : { ...NO_DECLARATION, version });
    return prolog === '' ? body : `${prolog}${settings.fragment ? '' : '\n'}${body}`;
  });
}

function format(language: Language, markup: Markup, options: XmlOptions | HtmlOptions | undefined): string {
  const settings = assertionSettings(language, [options]);
  return canonicalPrint(load(markup, 'test', language, settings.limits), settings);
}

/**
 * The canonical print that snapshots store: indented, with sorted attributes, and without what `compareXml` forgives
 * under the same options. It parses back to a similar document.
 *
 * @example
 * formatXml('<a y="2" x="1"><b/></a>'); // '<a x="1" y="2">\n  <b/>\n</a>'
 */
export function formatXml(markup: Markup, options?: XmlOptions): string {
  takeOnly('formatXml', 2, arguments);
  return asCallOf(formatXml, () => format('xml', markup, options));
}

/**
 * The canonical print of HTML. It breaks lines only where that changes nothing in a browser. With `structure` it is
 * the skeleton: tags and classes, and one of each row.
 *
 * @example
 * formatHtml('<ul><li class="b a">x</ul>'); // '<ul>\n  <li class="a b">x</li>\n</ul>'
 */
export function formatHtml(markup: Markup, options?: HtmlOptions): string {
  takeOnly('formatHtml', 2, arguments);
  return asCallOf(formatHtml, () => format('html', markup, options));
}
