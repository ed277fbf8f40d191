// Works out which rules of a Schematron schema apply: it picks the phase, and fills in abstract patterns and rules.
import { NC_NAME } from '../../tree/names';
import { quoted } from '../../tree/visible-text';
import { childrenNamed, refuse, required, type Element } from './elements';

export interface Resolved {
  readonly schema: Element;
  /** The variables of the schema, the phase and all patterns, and the functions and keys. */
  readonly globals: readonly Element[];
  /** The rules of each active pattern. A rule holds only variables and assertions, and an assertion its diagnostics. */
  readonly patterns: readonly (readonly Element[])[];
}

const VARIABLE = new RegExp(`\\$(${NC_NAME}(?::${NC_NAME})?)`, 'gu');
const STRING = /("[^"]*"|'[^']*')/;
const QUERIES = ['context', 'test', 'select', 'path', 'value', 'subject'];

function isAbstract({ attributes }: Element): boolean {
  return attributes.abstract === 'true';
}

function withId(candidates: readonly Element[], id: string, asking: Element, what: string): Element {
  const found = candidates.find(({ attributes }) => attributes.id?.trim() === id);
  return found ?? refuse(asking, `names the ${what} ${quoted(id)}, which does not exist`);
}

/** Applies `edit` to some attributes of an element and of all below it. */
function edited(element: Element, names: readonly string[], edit: (value: string, name: string) => string): Element {
  const attributes = { ...element.attributes };
  for (const name of names) if (attributes[name] !== undefined) attributes[name] = edit(attributes[name], name);
  return { ...element, attributes, children: element.children.map((child) => edited(child, names, edit)) };
}

/** Puts the content of abstract rules in the place of `extends`, and gives each assertion its diagnostics. */
function contentOf(
  rule: Element,
  rules: readonly Element[],
  diagnostics: readonly Element[],
  trail: readonly Element[] = [],
): Element[] {
  if (trail.includes(rule)) refuse(rule, 'has a rule that extends itself');
  return rule.children.flatMap((child) => {
    if (child.name === 'extends') {
      const base = withId(rules, required(child, 'rule'), child, 'abstract rule');
      return contentOf(base, rules, diagnostics, [...trail, rule]);
    }
    const ids = child.attributes.diagnostics?.match(/\S+/g) ?? [];
    return {
      ...child,
      children: [...child.children, ...ids.map((id) => withId(diagnostics, id, child, 'diagnostic'))],
    };
  });
}

/** A pattern with its variables and its complete rules. A `param` stands for its text, so it is replaced as text. */
function concrete(pattern: Element, schema: Element): Element {
  const patterns = childrenNamed(schema, 'pattern');
  const base = pattern.attributes['is-a']?.trim();
  const source = base === undefined ? pattern : withId(patterns.filter(isAbstract), base, pattern, 'abstract pattern');
  const [stray] = base === undefined ? childrenNamed(pattern, 'param') : childrenNamed(pattern, 'rule', 'let');
  if (stray)
    refuse(stray, `has <${stray.name}> in a pattern ${base ? 'with' : 'without'} is-a, which is not supported`);
  if (source.attributes['is-a'] !== undefined)
    refuse(source, 'has an abstract pattern with is-a, which is not supported');

  const abstractRules = [source, ...patterns].flatMap((each) => childrenNamed(each, 'rule')).filter(isAbstract);
  const diagnostics = childrenNamed(schema, 'diagnostics').flatMap(({ children }) => children);
  const rules = childrenNamed(source, 'rule')
    .filter((rule) => !isAbstract(rule))
    .map((rule) => ({ ...rule, children: contentOf(rule, abstractRules, diagnostics) }));
  const complete = { ...source, children: [...childrenNamed(source, 'let'), ...rules] };
  if (base === undefined) return complete;

  const values = new Map(
    childrenNamed(pattern, 'param').map((each) => [required(each, 'name'), each.attributes.value]),
  );
  return edited(complete, [...QUERIES, 'id', 'flag', 'role'], (text) =>
    text.replace(VARIABLE, (found, name: string) => values.get(name) ?? found),
  );
}

/** Renames a variable in a pattern, and leaves the strings in its queries alone. */
function renamed(pattern: Element, from: string, to: string): Element {
  const inCode = (code: string): string => code.replace(VARIABLE, (found, name) => (name === from ? `$${to}` : found));
  return edited(pattern, [...QUERIES, 'name'], (text, attribute) => {
    if (attribute === 'name') return text.trim() === from ? to : text;
    return text
      .split(STRING)
      .map((stretch, i) => (i % 2 === 0 ? inCode(stretch) : stretch))
      .join('');
  });
}

/** Without a `defaultPhase`, every pattern is active. */
function phaseOf(schema: Element): { readonly variables: Element[]; readonly active: Element[] } {
  const patterns = childrenNamed(schema, 'pattern').filter((pattern) => !isAbstract(pattern));
  const id = schema.attributes.defaultPhase?.trim() ?? '#ALL';
  if (id === '#ALL') return { variables: [], active: patterns };
  const phase = withId(childrenNamed(schema, 'phase'), id, schema, 'phase');
  const named = childrenNamed(phase, 'active').map((each) =>
    withId(patterns, required(each, 'pattern'), each, 'pattern'),
  );
  const ids = named.map(({ attributes }) => attributes.id);
  return {
    variables: childrenNamed(phase, 'let'),
    active: patterns.filter(({ attributes }) => ids.includes(attributes.id)),
  };
}

export function resolve(schema: Element): Resolved {
  const { variables, active } = phaseOf(schema);
  const globals = [...schema.children.filter(({ name }) => name === 'let' || name.startsWith('xsl:')), ...variables];
  const patterns = active.map((written, index) => {
    // A rule's context may use the variables of its pattern, so in XSLT they are global. Two patterns may use one name.
    let pattern = concrete(written, schema);
    for (const name of childrenNamed(pattern, 'let').map((each) => required(each, 'name'))) {
      if (globals.some(({ attributes }) => attributes.name?.trim() === name))
        pattern = renamed(pattern, name, `${name}.in-pattern-${index + 1}`);
    }
    globals.push(...childrenNamed(pattern, 'let'));
    return childrenNamed(pattern, 'rule');
  });
  if (!patterns.flat().some((rule) => childrenNamed(rule, 'assert', 'report').length > 0))
    refuse(schema, 'has no active rule with an assertion, so it would accept any document');
  return { schema, globals, patterns };
}
