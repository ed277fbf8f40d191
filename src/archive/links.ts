// Paths and links that lead from one part to another.
import type { TreeEdit } from '../normalize/rules';
import { forEachParent } from '../tree/walk';
import { INSIDE } from './archive';

/** The name that a relative or absolute path stands for, seen from the part `source`. */
export function resolveTarget(target: string, source: string): string {
  const steps = target.startsWith('/') ? [] : source.split('/').slice(0, -1);
  for (const step of target.replace(/^\//, '').split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** A name without its percent-encoding. */
export function decoded(name: string): string {
  try {
    return decodeURI(name);
  } catch {
    return name;
  }
}

/** For each part, what a link to one of its ids is to say in place of that id. */
export type LinkNames = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** Rewrites the links of the test's part `name` that lead to an id in a part, such as `two.html#intro`. */
export function linkEdit(name: string, names: LinkNames): TreeEdit {
  const inner = name.split(INSIDE).at(-1)!;
  const archive = name.slice(0, -inner.length);
  return (document, side) => {
    if (side === 'control') return;
    forEachParent(document, ({ attributes }) => {
      for (const attribute of attributes) {
        const [, start, path, id] = /^(([^#?:]+)(?:\?[^#]*)?#)(.+)$/.exec(attribute.value) ?? [];
        if (id === undefined) continue;
        const target = archive + resolveTarget(decoded(path).replace(/\/$/, '/index.html'), inner);
        attribute.value = start + (names.get(target)?.get(decoded(id)) ?? id);
      }
    });
  };
}
