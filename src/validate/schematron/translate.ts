// Writes Schematron rules as an XSLT stylesheet. It reports in SVRL, as the stylesheets of standards bodies do.
import { printXml } from '../../report/print/xml';
import { escapeAttribute, escapeText } from '../../tree/escape';
import { infoOf } from '../../tree/node';
import { quoted } from '../../tree/visible-text';
import { XSD_NAMESPACE, XSLT_NAMESPACE } from '../schema';
import { SVRL_NAMESPACE, type Stylesheet } from './apply';
import { childrenNamed, refuse, required, type Element } from './elements';
import type { Resolved } from './resolve';

/** The version of XSLT for each query language. In 1.0, Saxon converts and compares values as XPath 1.0 does. */
const VERSIONS = new Map([
  ...['xslt', 'xslt1', 'xpath'].map((binding) => [binding, '1.0'] as const),
  ...['xslt2', 'xslt3', 'xpath2', 'xpath3', 'xpath31'].map((binding) => [binding, '3.0'] as const),
]);

const OWN_PREFIXES = [
  ['xsl', XSLT_NAMESPACE],
  ['svrl', SVRL_NAMESPACE],
] as const;

const ERROR_TEXT = '$Q{http://www.w3.org/2005/xqt-errors}description';

function tag(name: string, attributes: Element['attributes'], content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeAttribute(value)}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

/** In an attribute that a stylesheet outputs, single braces would hold an expression. */
function literal(text: string | undefined): string | undefined {
  return text?.replace(/[{}]/g, '$&$&');
}

/** A `let` becomes a variable. An XSLT element is taken as it is. */
function declaration(element: Element): string {
  const { name, attributes, node } = element;
  if (name !== 'let') return printXml(node, false);
  const content = attributes.value === undefined ? node.children.map((child) => printXml(child, false)).join('') : '';
  const select = content.trim() === '' ? required(element, 'value') : undefined;
  return tag('xsl:variable', { name: required(element, 'name'), as: attributes.as, select }, content);
}

function message(element: Element): string {
  const { name, attributes, children, node } = element;
  if (name === '#text') return node.value.trim() === '' ? '<xsl:text> </xsl:text>' : escapeText(node.value);
  if (name === 'name') return tag('xsl:value-of', { select: `name(${attributes.path ?? ''})` });
  if (name.endsWith('value-of'))
    return tag('xsl:value-of', { select: required(element, 'select'), separator: attributes.separator });
  return children.flatMap((child) => (child.name === 'diagnostic' ? [] : message(child))).join('');
}

function assertion(element: Element, rule: Element): string {
  const { id, flag, role, subject = rule.attributes.subject } = element.attributes;
  const test = required(element, 'test');
  const text = message(element);
  const finding = tag(
    element.name === 'assert' ? 'svrl:failed-assert' : 'svrl:successful-report',
    {
      id: literal(id),
      flag: literal(flag),
      role: literal(role),
      test: text.replaceAll('<xsl:text> </xsl:text>', '') === '' ? literal(test) : undefined,
      location: subject ? `{path(((${subject}), .)[1])}` : '{path()}',
    },
    tag('svrl:text', {}, text) +
      childrenNamed(element, 'diagnostic')
        .map((each) => tag('svrl:diagnostic-reference', {}, message(each)))
        .join(''),
  );
  return tag('xsl:if', { test: element.name === 'assert' ? `not((${test}))` : test }, finding);
}

/** A query can fail on a value, as `xs:decimal('n/a')` does. That is reported with its place, and the other rules go on. */
function template(rule: Element, mode: string, priority: number): string {
  const match = required(rule, 'context');
  const steps = rule.children.map((child) =>
    child.name === 'assert' || child.name === 'report' ? assertion(child, rule) : declaration(child),
  );
  const error = tag(
    'svrl:error',
    { context: literal(match), location: '{path()}' },
    tag('xsl:value-of', { select: ERROR_TEXT }),
  );
  const body = tag('xsl:try', {}, steps.join('\n') + tag('xsl:catch', {}, error));
  return tag('xsl:template', { match, mode, priority: String(priority) }, `<svrl:fired-rule/>${body}`);
}

/** Each pattern is a mode. Only the first rule that fits a node fires, so earlier rules get a higher priority. */
function templates(rules: readonly Element[], mode: string): string[] {
  return [
    ...rules.map((rule, i) => template(rule, mode, rules.length - i)),
    tag('xsl:template', { match: '/ | node() | @*', mode, priority: '0' }),
  ];
}

/** The nodes that a pattern's rules may fit. Texts and comments are most of a document, and few rules are for them. */
function nodesFor(rules: readonly Element[]): string {
  const onlyElements = rules.every(
    (rule) => !/\b(node|text|comment|processing-instruction)\s*\(|^\./.test(required(rule, 'context')),
  );
  return `., ${onlyElements ? '//*' : '//node()'}/(., @*)`;
}

function namespacesOf(schema: Element): Map<string, string> {
  const declared = new Map<string, string>();
  for (const ns of childrenNamed(schema, 'ns')) {
    const [prefix, uri] = [required(ns, 'prefix'), required(ns, 'uri')];
    const earlier = declared.get(prefix) ?? new Map<string, string>(OWN_PREFIXES).get(prefix) ?? uri;
    if (earlier !== uri) refuse(ns, `binds the prefix ${quoted(prefix)}, which already stands for ${quoted(earlier)}`);
    declared.set(prefix, uri);
  }
  return declared;
}

export function translate({ schema, globals, patterns }: Resolved): Omit<Stylesheet, 'file'> {
  const binding = schema.attributes.queryBinding ?? 'xslt';
  const version =
    VERSIONS.get(binding.toLowerCase()) ??
    refuse(schema, `has the queryBinding ${quoted(binding)}, which is not supported`);
  const declared = namespacesOf(schema);
  // An `xsl:function` may use the prefixes that the file declares with `xmlns`.
  const prefixes = new Map([['xs', XSD_NAMESPACE], ...infoOf(schema.node).prefixes, ...declared, ...OWN_PREFIXES]);
  prefixes.delete('');

  const report = [
    ...[...declared].map(([prefix, uri]) => tag('svrl:ns-prefix-in-attribute-values', { prefix, uri: literal(uri) })),
    ...patterns.map((rules, i) => tag('xsl:apply-templates', { select: nodesFor(rules), mode: `pattern-${i}` })),
  ];
  const content = [
    ...globals.map(declaration),
    tag('xsl:template', { match: '/' }, tag('svrl:schematron-output', {}, report.join('\n'))),
    ...patterns.flatMap((rules, i) => templates(rules, `pattern-${i}`)),
  ];
  const bindings = Object.fromEntries([...prefixes].map(([prefix, uri]) => [`xmlns:${prefix}`, uri]));
  return {
    modules: [tag('xsl:stylesheet', { version, ...bindings }, content.join('\n'))],
    contexts: patterns.flat().map((rule) => required(rule, 'context')),
    prefixes: prefixes.set('', ''),
  };
}
