// Validates against XSD 1.0.
import { XmlUsageError } from '../errors';
import { attributeValue, boundUri, type TreeNode } from '../tree/node';
import { visible } from '../tree/visible-text';
import type { Finding } from './findings';
import type { Follow } from './references';
import { schemaError, theSchemaAt, XSD_NAMESPACE, type XmlSchema } from './schema';
import { lint, type LabelOf } from './xmllint';
import { filesOf } from './xsd/files';

// What XSD 1.1 added.
const NEW_ELEMENTS = /^(assert|assertion|alternative|openContent|defaultOpenContent|override|explicitTimezone)$/;
const NEW_ATTRIBUTES = /^(defaultAttributes(Apply)?|inheritable|notNamespace|notQName|xpathDefaultNamespace)$/;
const NEW_TYPES = /^(?:(.+):)?(?:anyAtomicType|dateTimeStamp|dayTimeDuration|yearMonthDuration|error)$/;
const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';

function isNewAttribute({ name, value, parent }: TreeNode): boolean {
  if (name.uri === VERSIONING_NAMESPACE) return name.local === 'minVersion' && Number(value) > 1;
  const type = ['type', 'base', 'itemType'].includes(name.qname) && NEW_TYPES.exec(value);
  return type ? boundUri(parent!, type[1] ?? '') === XSD_NAMESPACE : NEW_ATTRIBUTES.test(name.qname);
}

/** XSD 1.0 allows only elements in `all`, each at most once. */
function isNewInAll(element: TreeNode): boolean {
  if (element.parent!.name.local !== 'all') return false;
  return element.name.local !== 'element' || !/^[01]$/.test(attributeValue(element, 'maxOccurs') ?? '1');
}

/** The uses of XSD 1.1 in and below an element, the innermost first. Each is a node with the words for it. */
function usesOfVersion11(element: TreeNode): (readonly [TreeNode, string])[] {
  const { uri, local, qname } = element.name;
  if (uri !== XSD_NAMESPACE || local === 'annotation') return [];
  if (NEW_ELEMENTS.test(local)) return [[element, `<${qname}>`]];
  if (isNewInAll(element)) return [[element, `this <${qname}> in <${element.parent!.name.qname}>`]];
  const own = element.attributes.filter(isNewAttribute);
  return [
    ...element.children.flatMap(usesOfVersion11),
    ...own.map((each) => [each, `${each.name.qname}="${each.value}"`] as const),
  ];
}

/** Validates against XSDs that work together. */
export function checkXsd(document: TreeNode, set: readonly XmlSchema[], follow: Follow, labelOf: LabelOf): Finding[] {
  const files = filesOf(set, follow);
  try {
    return lint(document, 'schema', files, labelOf);
  } catch (error) {
    // A schema may call itself XSD 1.1 and use nothing of it. So this is only asked once xmllint has refused it.
    const isRefused = error instanceof XmlUsageError && error.side === 'control';
    const [use] = isRefused ? files.flatMap(({ schema }) => (schema ? usesOfVersion11(schema.root) : [])) : [];
    if (!use) throw error;
    throw schemaError(
      `${theSchemaAt(use[0])} uses ${visible(use[1])}, which is XSD 1.1. Only XSD 1.0 is supported. ` +
        'Use a 1.0 version of the schema, and write its assertions in Schematron.',
    );
  }
}
