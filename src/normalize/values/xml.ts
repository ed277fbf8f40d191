import { XmlParseError } from '../../errors';
import { readXml } from '../../input/xml/reader';
import { hashText } from '../../tree/hash';
import { NameTable, XSI_NAMESPACE } from '../../tree/names';
import type { TreeNode } from '../../tree/node';
import { forEachParent, textOf } from '../../tree/walk';
import { trimSpace } from '../../tree/whitespace';
import type { CompareEmbedded, Kind } from './kind';

/** What any two similar documents share, and most others do not. */
function signature(document: TreeNode): string {
  let sum = 0;
  forEachParent(document, ({ name, attributes }) => {
    sum += name.hash;
    for (const each of attributes) if (each.name.uri !== XSI_NAMESPACE) sum += hashText(each.value);
  });
  return `xml_${sum.toString(36)}_${hashText(textOf(document).replace(/[ \t\r\n]+/g, '')).toString(36)}`;
}

function unlessMalformed<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof XmlParseError) return undefined;
    throw error;
  }
}

export function xmlKind(compare: CompareEmbedded): Kind {
  return {
    canonical: (value, origin) =>
      unlessMalformed(() =>
        signature(readXml(trimSpace(value), { origin, names: new NameTable(), fragment: false, fill: null })),
      ),
    hasParts: true,
    differences: (expected, actual) =>
      compare(typeof expected === 'string' ? trimSpace(expected) : expected, trimSpace(actual)),
    withWildcards(_, wildcards) {
      const differences = (actual: string): readonly string[] | undefined =>
        unlessMalformed(() => compare(wildcards.asTemplate(), trimSpace(actual)));
      // Against a well-formed test, only the control can be malformed.
      return differences('<a/>') && ((actual) => differences(actual)?.length === 0);
    },
  };
}
