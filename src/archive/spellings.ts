// Two zips may spell one name differently: `docs\a.xml` from Windows, `./docs/a.xml` from a shell, or a decomposed `ä`
// from macOS. Such parts are compared with each other, and each way of spelling is reported once.
import type { Both } from '../report/sides';
import { addTo } from '../tree/maps';
import { withParts, type Archive } from './archive';

/** A name with forward slashes, and without `./` at its start. */
export function plainPath(name: string): string {
  return name.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
}

/** Office ignores the case of these letters only. */
export function asciiLowerCase(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Each takes one kind of spelling out of a name. */
const SPELLINGS: readonly (readonly [words: string, unify: (name: string) => string])[] = [
  ['\\ for /', (name) => name.replaceAll('\\', '/')],
  ['a leading ./', (name) => name.replace(/^(\.[/\\])+/, '')],
  ['Unicode composition (NFC and NFD)', (name) => name.normalize('NFC')],
  ['letter case', (name) => name.toLowerCase()],
];

function unified(name: string, spellings = SPELLINGS): string {
  return spellings.reduce((result, [, unify]) => unify(result), name);
}

/** The kinds of spelling in which two names differ, in words. */
export function spellingsBetween([control, test]: Both<string>): string[] {
  return SPELLINGS.flatMap((spelling) => {
    const others = SPELLINGS.filter((each) => each !== spelling);
    return unified(control, others) === unified(test, others) ? [] : [spelling[0]];
  });
}

/** The names that only one archive has, each with the one name in the other archive that differs only in spelling. */
function respeltNames(archives: Both<Archive>): Both<string>[] {
  const [controls, tests] = archives.map(({ parts }, side) => {
    const groups = new Map<string, string[]>();
    for (const name of parts.keys()) if (!archives[1 - side].parts.has(name)) addTo(groups, unified(name), name);
    return groups;
  });
  return [...controls].flatMap(([key, names]) => {
    const others = tests.get(key);
    return names.length === 1 && others?.length === 1 ? [[names[0], others[0]] as const] : [];
  });
}

/** Of the two spellings of a name, the one under which both parts are compared. */
export function sharedName([control, test]: Both<string>): string {
  return control !== plainPath(control) && test === plainPath(test) ? test : control;
}

/** The archives with one name for each two parts that differ only in its spelling, and those names as they were. */
export function withSharedNames(written: Both<Archive>): { archives: Both<Archive>; respelt: Both<string>[] } {
  const respelt = respeltNames(written);
  if (respelt.length === 0) return { archives: written, respelt };
  const [control, test] = written.map((archive, side) => {
    const names = new Map(respelt.map((pair) => [pair[side], sharedName(pair)]));
    const parts = [...archive.parts.values()].map((part) => ({ ...part, name: names.get(part.name) ?? part.name }));
    return withParts(archive, parts);
  });
  return { archives: [control, test], respelt };
}
