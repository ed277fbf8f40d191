import { infoOf, type TreeNode } from '../tree/node';
import { NodeDetail } from './comparison';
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
}

/** Compares the doctypes and declarations of two documents. */
export function compareProlog(control: TreeNode, test: TreeNode, recorder: Recorder): void {
  const [expected, actual] = [infoOf(control), infoOf(test)];
  recorder.check('HAS_DOCTYPE_DECLARATION', control, expected.doctype !== null, test, actual.doctype !== null);
  if (expected.doctype && actual.doctype) compareDoctypes(expected.doctype, actual.doctype, recorder);
  recorder.check('XML_VERSION', control, expected.declaration.version, test, actual.declaration.version);
  recorder.check('XML_STANDALONE', control, expected.declaration.standalone, test, actual.declaration.standalone);
  recorder.check('XML_ENCODING', control, expected.declaration.encoding, test, actual.declaration.encoding);
}
