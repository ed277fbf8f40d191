// Which schemas of a list go into one run of the validator, which takes a single main schema.
import { attributeValue } from '../tree/node';
import { isImport, referencesOf, type Follow } from './references';
import { isXsd, targetNamespaceOf, type Schema } from './schema';

/** A schema, with all that it includes or redefines. */
function partsOf(schema: Schema, follow: Follow): Schema[] {
  const parts = new Set([schema]);
  for (const part of parts) {
    for (const reference of referencesOf(part)) if (!isImport(reference)) parts.add(follow(reference, part) ?? part);
  }
  return [...parts];
}

/** What a schema and its parts declare at the top, each with the document that does. */
function declarationsOf(schema: Schema, follow: Follow): Map<string, Schema> {
  const entries = partsOf(schema, follow).flatMap((part) =>
    part.root.children.flatMap((child) => {
      const name = attributeValue(child, 'name');
      const kind = child.name.local.replace(/simple|complex/, '');
      return name === undefined ? [] : [[`${kind} ${name} ${targetNamespaceOf(schema)}`, part] as const];
    }),
  );
  return new Map(entries);
}

/** Leaves out a schema that another one includes, and so already applies. A copy of its text counts as that schema. */
function withoutParts(schemas: readonly Schema[], follow: Follow): Schema[] {
  const includes = (one: Schema, other: Schema): boolean =>
    partsOf(one, follow).some((part) => part === other || (part.text === other.text && !(part.file && other.file)));
  return schemas.reduce<Schema[]>(
    (kept, next) =>
      kept.some((each) => includes(each, next)) ? kept : [...kept.filter((each) => !includes(next, each)), next],
    [],
  );
}

/**
 * The XSDs form one set, in which each serves its namespace. Two that declare the same name cannot share a set, so each
 * gets its own, with all the others that fit. A RELAX NG schema stands alone. A document must satisfy every set.
 */
export function schemaSets(given: readonly Schema[], follow: Follow): Schema[][] {
  const xsds = withoutParts(given.filter(isXsd), follow);
  const declarations = new Map(xsds.map((schema) => [schema, declarationsOf(schema, follow)]));
  const clash = (one: Schema, other: Schema): boolean =>
    [...declarations.get(one)!].some(([name, part]) => (declarations.get(other)!.get(name) ?? part) !== part);

  const sets: Schema[][] = [];
  for (const first of xsds) {
    if (sets.some((set) => set.includes(first))) continue;
    const set = [first];
    for (const next of xsds) if (next !== first && !set.some((member) => clash(member, next))) set.push(next);
    sets.push(set);
  }
  return [...sets, ...given.filter((schema) => !isXsd(schema)).map((schema) => [schema])];
}
