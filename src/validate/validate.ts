// Holds a document to schemas of any kind. Each kind has a file of its own in this folder.
import { XmlUsageError } from '../errors';
import type { Limits } from '../input/limits';
import { load, type Loaded } from '../input/load';
import { parse } from '../run/parse';
import { needNode } from '../platform/modules';
import type { TreeNode } from '../tree/node';
import { placesIn } from './document';
import { checkDtd, outlineOf, type DtdOutcome } from './dtd';
import { listOf, type Finding } from './findings';
import { checkDoctype, namedXsds, refuseUnnamed } from './named';
import { follower } from './references';
import { checkRelaxNg } from './relax-ng';
import { readSchema, type Schema, type XmlSchema } from './schema';
import { checkSchematron } from './schematron';
import { checkXsd } from './xsd';
import { setsOf } from './xsd/sets';
import { checkXslt } from './xslt';

export interface Validation {
  readonly isValid: boolean;
  /** The file of the received document. */
  readonly file: string | null;
  /** Lists the violations and the warnings. It is empty if there are none. */
  describe(): string;
}

/** What one schema found. For a set of XSDs, `schema` is the first. */
interface Run {
  readonly schema: Schema | 'doctype';
  readonly findings: readonly Finding[];
}

/** The received document once its DTDs have been applied. They come first, since it may use their entities. */
interface Received {
  /** The tree whose nodes have their places in the received text. */
  readonly written: TreeNode;
  readonly document: TreeNode;
  readonly runs: readonly Run[];
}

function receive(input: Loaded, given: readonly Schema[] | null): Received {
  const dtds = given?.filter((schema) => schema.kind === 'dtd');
  if (dtds?.length !== 0) {
    const outline = outlineOf(input);
    const own = dtds ? undefined : checkDoctype(outline);
    const runs: (Run & DtdOutcome)[] = own
      ? [{ schema: 'doctype', ...own }]
      : (dtds ?? []).map((schema) => ({ schema, ...checkDtd(outline, schema, 'dtd') }));
    const written = input.content.kind === 'text' ? outline.document : parse(input, 'xml');
    if (runs.length > 0) return { written, document: runs[0].document, runs };
  }
  const document = parse(input, 'xml');
  return { written: document, document, runs: [] };
}

function runAll(
  document: TreeNode,
  schemas: readonly XmlSchema[],
  limits: Limits,
  labelOf: (schema: Schema) => string,
): Run[] {
  const follow = follower(schemas, limits);
  const check = (schema: XmlSchema): Finding[] => {
    if (schema.kind === 'relax-ng') return checkRelaxNg(document, schema, follow, labelOf);
    return (schema.kind === 'xslt' ? checkXslt : checkSchematron)(document, schema, follow, limits);
  };
  const xsds = schemas.filter(({ kind }) => kind === 'xsd');
  return [
    ...setsOf(xsds, follow).map((set) => ({ schema: set[0], findings: checkXsd(document, set, follow, labelOf) })),
    ...schemas.filter(({ kind }) => kind !== 'xsd').map((schema) => ({ schema, findings: check(schema) })),
  ];
}

/** With `null` for the schemas, the document names its own. It throws unless the document is proven valid or invalid. */
export function validate(received: unknown, markups: readonly unknown[] | null, limits: Limits): Validation {
  needNode('Validating against a schema');
  const given = markups && markups.map((markup) => readSchema(markup, limits));
  const labelOf = (schema: Schema): string =>
    schema.file ?? (given!.length > 1 ? `schema ${given!.indexOf(schema) + 1}` : 'the schema');
  const input = load(received, 'test', 'xml', limits);
  const { written, document, runs: dtdRuns } = receive(input, given);
  const others = given?.filter((schema) => schema.kind !== 'dtd') ?? namedXsds(document, input.origin);
  const runs = [...dtdRuns, ...runAll(document, others, limits, labelOf)];
  if (runs.length === 0) refuseUnnamed(input.origin);

  const findings = runs.flatMap(({ schema, findings }) => {
    const label = schema === 'doctype' ? 'the doctype' : labelOf(schema);
    return runs.length > 1 ? findings.map((finding) => ({ ...finding, schema: label })) : findings;
  });
  const has = (kind: Finding['kind']): boolean => findings.some((finding) => finding.kind === kind);
  const lists = (...kinds: Finding['kind'][]): string => {
    const placeOf = placesIn(written, document);
    return kinds.flatMap((kind) => listOf(findings, kind, placeOf) || []).join('\n\n');
  };
  if (has('unchecked') && !has('violation'))
    throw new XmlUsageError(`The XML is neither valid nor invalid: ${lists('unchecked')}`, input.origin.side);
  return {
    isValid: !has('violation'),
    file: input.origin.file,
    describe: () => lists('violation', 'unchecked', 'warning'),
  };
}
