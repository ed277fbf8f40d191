import { infoOf, type TreeNode, type XmlDeclaration } from '../tree/node';
import { NodeDetail, type ComparisonType, type DetailValue } from './comparison';
import type { Recorder } from './recorder';

export function compareDoctypes(control: TreeNode, test: TreeNode, recorder: Recorder): void {
  const [expected, actual] = [control.extras!, test.extras!];
  recorder.check('DOCTYPE_NAME', control, control.name.qname, test, test.name.qname);
  recorder.check('DOCTYPE_PUBLIC_ID', control, expected.publicId ?? null, test, actual.publicId ?? null);
  // XMLUnit gives this one no path.
  const [controlId, testId] = [control, test].map(
    (node) => new NodeDetail(node.extras!.systemId ?? null, node, recorder.rules.matcher ? null : node),
  );
  recorder.checkDetails('DOCTYPE_SYSTEM_ID', controlId, testId, expected.systemId === actual.systemId);
  if (recorder.rules.strictDeclarations)
    recorder.check('DOCTYPE_INTERNAL_SUBSET', control, control.value || null, test, test.value || null);
}

/** A declaration that only one side has is one difference, in which the other side has no version. */
function compareDeclarations(control: TreeNode, test: TreeNode, recorder: Recorder): void {
  const { strictDeclarations, identical } = recorder.rules;
  const [expected, actual] = [infoOf(control).declaration, infoOf(test).declaration];
  const check = (type: ComparisonType, valueOf: (declaration: XmlDeclaration) => DetailValue, equal?: boolean): void =>
    void recorder.check(type, control, valueOf(expected), test, valueOf(actual), equal);
  if (strictDeclarations && expected.isWritten !== actual.isWritten)
    return check('XML_VERSION', ({ isWritten, version }) => (isWritten ? version : null));

  check('XML_VERSION', ({ version }) => version);
  check('XML_STANDALONE', ({ standalone }) => (strictDeclarations ? standalone : standalone === true));
  // The name of an encoding means the same in any letter case.
  const spelling = ({ encoding }: XmlDeclaration): string | null | undefined =>
    strictDeclarations && !identical ? encoding?.toUpperCase() : encoding;
  check('XML_ENCODING', ({ encoding }) => encoding, spelling(expected) === spelling(actual));
}

/** Compares the doctypes and declarations of two documents. */
export function compareProlog(control: TreeNode, test: TreeNode, recorder: Recorder): void {
  const [expected, actual] = [infoOf(control), infoOf(test)];
  recorder.check('HAS_DOCTYPE_DECLARATION', control, expected.doctype !== null, test, actual.doctype !== null);
  if (expected.doctype && actual.doctype) compareDoctypes(expected.doctype, actual.doctype, recorder);
  compareDeclarations(control, test, recorder);
}
