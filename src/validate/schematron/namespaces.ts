// Schematron accepts whatever no rule is for. This file keeps a document in the wrong namespace from passing that way.
import { NC_NAME } from '../../tree/names';
import type { TreeNode } from '../../tree/node';
import type { Finding } from '../findings';
import { XSD_NAMESPACE } from '../schema';

export interface Contexts {
  /** The context of each rule, such as `/ubl:Invoice | /cn:CreditNote`. */
  readonly contexts: readonly string[];
  /** What the prefixes in them stand for. The empty prefix is for names without one. */
  readonly prefixes: ReadonlyMap<string, string>;
}

/** Rules declare these to call functions such as `xs:decimal`. They say nothing of the documents. */
const FOR_FUNCTIONS = [XSD_NAMESPACE, 'http://www.w3.org/2005/xpath-functions'];

/** Matches a string, or a name with what stands before and after it: `@`, `$` or `(` show that it is no element's. */
const NAME = new RegExp(`"[^"]*"|'[^']*'|([@$]|\\*:|\\})?(?:(${NC_NAME}):)?(${NC_NAME})(\\s*\\()?`, 'gu');

/** The namespaces in which the contexts name an element with this local name. */
function namespacesOf(local: string, { contexts, prefixes }: Contexts): string[] {
  return contexts
    .filter((context) => context.includes(local))
    .flatMap((context) => [...context.matchAll(NAME)])
    .flatMap(([, before, prefix = '', name, call]) =>
      name === local && !before && !call ? (prefixes.get(prefix) ?? []) : [],
    );
}

function inWords(uris: readonly string[]): string {
  return [...new Set(uris)].map((uri) => uri || 'no namespace').join(' or ');
}

/**
 * Looks at a root whose namespace the rules do not declare. It may be an envelope around what they check. It is not if
 * no rule fired, or if the rules have its name in another namespace: an invoice's lines may be right, and its root wrong.
 */
export function wrongNamespace(
  root: TreeNode,
  declared: readonly string[],
  rules: Contexts,
  anyFired: boolean,
): Finding[] {
  const { uri, local, qname } = root.name;
  const named = namespacesOf(local, rules);
  if (declared.includes(uri) || named.includes(uri)) return [];
  const expected = named.length > 0 || anyFired ? named : declared.filter((each) => !FOR_FUNCTIONS.includes(each));
  if (expected.length === 0) return [];
  const texts = [
    `${anyFired ? 'The rules for the root did not fire' : 'No rule fired'}, since <${qname}> is in the wrong namespace.`,
    `expected  ${inWords(expected)}`,
    `received  ${inWords([uri])}`,
  ];
  return [{ kind: 'unchecked', texts, locate: () => root }];
}
