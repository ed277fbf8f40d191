// Every test file pays for what the package loads, and a plain XML comparison needs none of these.
// The build for browsers takes browser/libraries.ts in place of this file.
import type * as CssTokenizer from '@csstools/css-tokenizer';
import type * as Xmldom from '@xmldom/xmldom';
import type * as CssSelect from 'css-select';
import type * as Entities from 'entities/decode';
import type * as Fflate from 'fflate';
import type * as Parse5 from 'parse5';
import { onFirstUse } from './modules';

export const xmldom = onFirstUse<typeof Xmldom>('@xmldom/xmldom');
export const parse5 = onFirstUse<typeof Parse5>('parse5');
export const cssSelect = onFirstUse<typeof CssSelect>('css-select');
export const htmlEntities = onFirstUse<typeof Entities>('entities/decode');
export const fflate = onFirstUse<typeof Fflate>('fflate');
export const cssTokenizer = onFirstUse<typeof CssTokenizer>('@csstools/css-tokenizer');
