// Runs Schematron rules that are written as XSLT, and reads their report. Its format is SVRL, of the same ISO standard.
import { XmlParseError } from '../../errors';
import type { Limits } from '../../input/limits';
import { parse } from '../../run/parse';
import { transform } from '../../platform/engines/saxon';
import { attributeValue, isElement, type TreeNode } from '../../tree/node';
import { quoted, visible } from '../../tree/visible-text';
import { textOf } from '../../tree/walk';
import { collapseSpace } from '../../tree/whitespace';
import { elementsOf, nodeAt, plainTextOf } from '../document';
import type { Finding } from '../findings';
import { filesNamedBy, urlOf } from '../local-files';
import { brokenSchema, schemaError, theSchema } from '../schema';
import { wrongNamespace, type Contexts } from './namespaces';
import { withExactRemainders } from './remainders';

export const SVRL_NAMESPACE = 'http://purl.oclc.org/dsdl/svrl';

export interface Stylesheet extends Contexts {
  /** The file that the user passed. */
  readonly file: string | null;
  readonly modules: readonly string[];
}

const ONLY_A_WARNING = /^\s*(warn(ing)?|info(rmation)?)\s*$/i;

/** The compiler quotes the query at fault. Its line numbers are left out, since they are not those of the user's file. */
function compileError(output: string, file: string | null): Error {
  const text = output.replace(/Failed to compile stylesheet| on line \d+| (in|of) \S*module_\d+\.xsl\S*/g, '');
  return brokenSchema([`${file ?? 'the schema'}: ${text.replace(/\s+/g, ' ').trim()}`]);
}

/** The elements of the report. An output that is no report proves nothing. */
function reportIn(output: string, file: string | null, limits: Limits): TreeNode[] {
  try {
    const origin = { side: 'control', file: null, limits } as const;
    const elements = elementsOf(parse({ origin, content: { kind: 'text', text: output } }, 'xml'));
    const report = elements.filter(({ name }) => name.uri === SVRL_NAMESPACE);
    if (report[0] === elements[0] && report[0].name.local === 'schematron-output') return report;
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
  }
  throw schemaError(`${theSchema(file)} is XSLT, but not compiled Schematron: it wrote no report in SVRL.`);
}

function findingOf(entry: TreeNode, document: TreeNode, namespaces: ReadonlyMap<string, string>): Finding {
  const get = (name: string): string => attributeValue(entry, name) ?? '';
  const locate = (): TreeNode | undefined => nodeAt(get('location').trim(), document, namespaces);
  if (entry.name.local === 'error')
    return {
      kind: 'unchecked',
      texts: [`The rule for ${quoted(collapseSpace(get('context')))} stopped: ${textOf(entry)}`],
      locate,
    };
  const textsIn = (local: string): string[] =>
    entry.children.filter(({ name }) => name.local === local).flatMap((child) => collapseSpace(textOf(child)) || []);
  const [text = `${collapseSpace(get('test'))} is ${entry.name.local !== 'failed-assert'}`] = textsIn('text');
  return {
    kind: ONLY_A_WARNING.test(get('flag')) || ONLY_A_WARNING.test(get('role')) ? 'warning' : 'violation',
    id: get('id'),
    texts: [text, ...textsIn('diagnostic-reference')],
    locate,
  };
}

export function applyRules(document: TreeNode, stylesheet: Stylesheet, limits: Limits): Finding[] {
  const { file, modules } = stylesheet;
  const label = file === null ? 'the Schematron rules' : visible(file);
  const broken = (output: string): Error => compileError(output, file);
  const result = transform(
    { modules: modules.map(withExactRemainders), base: urlOf(file), document: plainTextOf(document), label, broken },
    filesNamedBy({ text: modules.join('\n'), file }, limits),
  );
  if ('problem' in result) return [{ kind: 'unchecked', texts: [`The rules stopped: ${result.problem}`] }];

  const report = reportIn(result.output, file, limits);
  const entries = (...names: string[]): TreeNode[] => report.filter(({ name }) => names.includes(name.local));
  const namespaces = new Map(
    entries('ns-prefix-in-attribute-values').map((ns) => [attributeValue(ns, 'prefix')!, attributeValue(ns, 'uri')!]),
  );
  const findings = entries('failed-assert', 'successful-report', 'error').map((each) =>
    findingOf(each, document, namespaces),
  );
  const anyFired = findings.length > 0 || entries('fired-rule').length > 0;
  return [
    ...wrongNamespace(document.children.find(isElement)!, [...namespaces.values()], stylesheet, anyFired),
    ...findings,
  ];
}
