// The libraries, each loaded on its first use: loading slows every test file, and plain XML needs none of them. The
// build for browsers takes browser/libraries.ts in place of this file.
import Module from 'node:module';
import type * as CssTokenizer from '@csstools/css-tokenizer';
import type * as Xmldom from '@xmldom/xmldom';
import type * as CssSelect from 'css-select';
import type * as Entities from 'entities/decode';
import type * as Fflate from 'fflate';
import type * as Parse5 from 'parse5';
import { IN_JEST } from './jest';
import { loadLate } from './late-loading';
import { nodeRequire } from './node';
import { ownFile } from './own-require';
import { REQUIRES } from './requires';
import { isSpy } from './spies';

/**
 * Returns a function that loads the library once. Under Jest it uses `inJest`. That is Node's own `require` by default,
 * which ignores the test's mocks and shares one copy among all test files.
 */
function onFirstUse<Library>(
  name: keyof typeof REQUIRES,
  inJest: (name: string) => unknown = nodeRequire!,
): () => Library {
  let library: Library | undefined;
  return () => (library ??= loadLate(IN_JEST ? () => inJest(name) : REQUIRES[name]) as Library);
}

/**
 * Users' callbacks get xmldom nodes, and may test them with `instanceof`. So this loads the same copy of xmldom as the
 * test does, unless the test has mocked it.
 */
function loadXmldom(name: string): unknown {
  try {
    const library = Module.createRequire(ownFile())(name) as typeof Xmldom;
    if (!isSpy(library.DOMImplementation)) return library;
  } catch {
    // A mock may lack the class, or fail to load.
  }
  return nodeRequire!(name);
}

export const xmldom = onFirstUse<typeof Xmldom>('@xmldom/xmldom', loadXmldom);
export const parse5 = onFirstUse<typeof Parse5>('parse5');
export const cssSelect = onFirstUse<typeof CssSelect>('css-select');
export const htmlEntities = onFirstUse<typeof Entities>('entities/decode');
export const fflate = onFirstUse<typeof Fflate>('fflate');
export const cssTokenizer = onFirstUse<typeof CssTokenizer>('@csstools/css-tokenizer');
