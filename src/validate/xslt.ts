// Validates against the XSLT into which standards bodies compile their Schematron.
import type { Limits } from '../input/limits';
import { moduleName } from '../platform/engines/saxon';
import { attributeValue, infoOf, type TreeNode } from '../tree/node';
import type { Finding } from './findings';
import { withLocation, type Follow } from './references';
import { schemaError, theSchema, theSchemaAt, withoutDeclaration, XSLT_NAMESPACE, type XmlSchema } from './schema';
import { applyRules, SVRL_NAMESPACE } from './schematron/apply';

function childrenNamed({ root }: XmlSchema, ...names: string[]): TreeNode[] {
  return root.children.filter(({ name }) => name.uri === XSLT_NAMESPACE && names.includes(name.local));
}

export function checkXslt(document: TreeNode, main: XmlSchema, follow: Follow, limits: Limits): Finding[] {
  const files = [main];
  const modules: string[] = [];
  for (const file of files) {
    const text = childrenNamed(file, 'include', 'import').reduceRight((rest, reference) => {
      const target = follow(reference);
      if (!target) throw schemaError(`${theSchemaAt(reference)} has <${reference.name.qname}> without href.`);
      return withLocation(
        rest,
        reference,
        moduleName(files.includes(target) ? files.indexOf(target) : files.push(target) - 1),
      );
    }, file.text);
    modules.push(withoutDeclaration(text));
  }
  if (!modules.some((text) => text.includes(SVRL_NAMESPACE)))
    throw schemaError(`${theSchema(main.file)} is XSLT, but not compiled Schematron: it writes no report in SVRL.`);

  const contexts = files
    .flatMap((file) => childrenNamed(file, 'template'))
    .flatMap((each) => attributeValue(each, 'match') ?? []);
  const prefixes = new Map(infoOf(main.root).prefixes).set(
    '',
    attributeValue(main.root, 'xpath-default-namespace') ?? '',
  );
  return applyRules(document, { file: main.file, modules, contexts, prefixes }, limits);
}
