// The options have been applied to a print already. Its masks show what they selected, so their paths need not run on it.
// They still do where that is harmless, so that a test can add an option without renewing what it stored.
import { startsAsXPath } from '../query/select';
import type { PrepareRules } from './rules';

const ONE_STEP = /^\/\/@?[\w:*.-]+(\(\))?(\[(@[\w:.-]+|\.)(="[^"]*"|='[^']*')?\])*(\/@[\w:.-]+)?$/;

/** Whether a path tests nothing but a node's own name and attributes, and so selects it wherever it stands. */
function isAnywhere(path: string): boolean {
  return startsAsXPath(path)
    ? path.split(/ *\| */).every((each) => ONE_STEP.test(each))
    : !/[\s>+~:]/.test(path.replaceAll(', ', ','));
}

/** Whether a path might select a node of a print that it did not select in the output. */
export function misleadsInPrint(path: string, { unwrap, ignoreAttributes, ignoreClasses }: PrepareRules): boolean {
  // What was unwrapped has left its place, and a dropped attribute seems never to have been there.
  if (unwrap.length > 0) return !isAnywhere(path);
  return ignoreAttributes.length + ignoreClasses.length > 0 && /\b(not|count) *\(|!=/.test(path);
}
