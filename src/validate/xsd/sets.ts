// Decides which XSDs of a list go into one run of xmllint together.
import { attributeValue } from '../../tree/node';
import { isXsdImport, type Follow } from '../references';
import { targetNamespaceOf, type XmlSchema } from '../schema';
import { referencesOf } from './files';

/** A schema, and all the files that it includes or redefines. */
function withIncluded(schema: XmlSchema, follow: Follow): XmlSchema[] {
  const files = new Set([schema]);
  for (const file of files) {
    for (const reference of referencesOf(file)) if (!isXsdImport(reference)) files.add(follow(reference) ?? file);
  }
  return [...files];
}

/** The top-level names of a schema and of what it includes, each with the file that declares it. */
function declarationsOf(schema: XmlSchema, follow: Follow): Map<string, XmlSchema> {
  const entries = withIncluded(schema, follow).flatMap((file) =>
    file.root.children.flatMap((child) => {
      const name = attributeValue(child, 'name');
      // A simple type and a complex type may not have the same name.
      const kind = child.name.local.replace(/simple|complex/, '');
      return name === undefined ? [] : [[`${kind} ${name} ${targetNamespaceOf(schema)}`, file] as const];
    }),
  );
  return new Map(entries);
}

/** Leaves out a schema that another one includes, since it applies already. A string with the text of a file counts as that file. */
function withoutIncluded(schemas: readonly XmlSchema[], follow: Follow): XmlSchema[] {
  const includes = (one: XmlSchema, other: XmlSchema): boolean =>
    withIncluded(one, follow).some(
      (each) => each === other || (each.text === other.text && !(each.file && other.file)),
    );
  return schemas.reduce<XmlSchema[]>(
    (kept, next) =>
      kept.some((each) => includes(each, next)) ? kept : [...kept.filter((each) => !includes(next, each)), next],
    [],
  );
}

/**
 * Usually all XSDs form one set. Two that declare the same name cannot be in one set. Then each gets a set of its own,
 * with all the others that fit, and the document must satisfy every set.
 */
export function setsOf(given: readonly XmlSchema[], follow: Follow): XmlSchema[][] {
  const xsds = withoutIncluded(given, follow);
  const declarations = new Map(xsds.map((schema) => [schema, declarationsOf(schema, follow)]));
  const clash = (one: XmlSchema, other: XmlSchema): boolean =>
    [...declarations.get(one)!].some(([name, file]) => (declarations.get(other)!.get(name) ?? file) !== file);

  const sets: XmlSchema[][] = [];
  for (const first of xsds) {
    if (sets.some((set) => set.includes(first))) continue;
    const set = [first];
    for (const next of xsds) if (next !== first && !set.some((member) => clash(member, next))) set.push(next);
    sets.push(set);
  }
  return sets;
}
