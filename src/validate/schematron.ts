// Validates against ISO Schematron, by translating it to XSLT.
import type { Limits } from '../input/limits';
import type { TreeNode } from '../tree/node';
import type { Finding } from './findings';
import type { Follow } from './references';
import type { XmlSchema } from './schema';
import { applyRules } from './schematron/apply';
import { readElements } from './schematron/elements';
import { resolve } from './schematron/resolve';
import { translate } from './schematron/translate';

export function checkSchematron(document: TreeNode, schema: XmlSchema, follow: Follow, limits: Limits): Finding[] {
  return applyRules(document, { file: schema.file, ...translate(resolve(readElements(schema, follow))) }, limits);
}
