// Every test file pays for what the package loads, and a plain XML comparison needs none of these.
// The build for browsers takes browser/libraries.ts in place of this file.
import Module from 'node:module';
import type * as CssTokenizer from '@csstools/css-tokenizer';
import type * as Xmldom from '@xmldom/xmldom';
import type * as CssSelect from 'css-select';
import type * as Entities from 'entities/decode';
import type * as Fflate from 'fflate';
import type * as Parse5 from 'parse5';
import { loadLate } from './late-loading';
import { nodeRequire } from './node';
import { ownFile } from './own-require';
import { isSpy } from './spies';

/** By default a library is loaded past the test's mocks. Under Jest it then lives outside the sandbox, and is shared. */
function onFirstUse<Library>(name: string, load: (name: string) => unknown = nodeRequire!): () => Library {
  let library: Library | undefined;
  return () => (library ??= loadLate(() => load(name) as Library));
}

/** Callbacks get xmldom's nodes and may ask `instanceof`, so this takes the test's own copy unless that is a mock. */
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
