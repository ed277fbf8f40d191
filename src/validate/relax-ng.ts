// Validates against RELAX NG in its XML syntax.
import type { TreeNode } from '../tree/node';
import type { Finding } from './findings';
import { withLocation, type Follow } from './references';
import { RELAX_NG_NAMESPACE, type XmlSchema } from './schema';
import { flatName, lint, type LabelOf, type SchemaFile } from './xmllint';

/** In document order. An element of another namespace is an annotation, and nothing in it counts. */
function referencesIn(element: TreeNode): TreeNode[] {
  if (element.name.uri !== RELAX_NG_NAMESPACE) return [];
  const own = ['include', 'externalRef'].includes(element.name.local) ? [element] : [];
  return [...own, ...element.children.flatMap(referencesIn)];
}

export function checkRelaxNg(document: TreeNode, main: XmlSchema, follow: Follow, labelOf: LabelOf): Finding[] {
  const schemas = [main];
  const files: SchemaFile[] = [];
  for (const schema of schemas) {
    const contents = referencesIn(schema.root).reduceRight((text, reference) => {
      const target = follow(reference);
      return target ? withLocation(text, reference, flatName(target, schemas)) : text;
    }, schema.text);
    files.push({ fileName: flatName(schema, schemas), contents, schema });
  }
  return lint(document, 'relaxng', files, labelOf);
}
