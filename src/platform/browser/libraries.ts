// Replaces ../libraries.ts in the build for browsers. A browser cannot load a module in the middle of a call, so these
// are imported at once.
import * as CssTokenizer from '@csstools/css-tokenizer';
import * as Xmldom from '@xmldom/xmldom';
import * as CssSelect from 'css-select';
import * as Entities from 'entities/decode';
import * as Fflate from 'fflate';
import * as Parse5 from 'parse5';
import type * as Twin from '../libraries';

export const xmldom: typeof Twin.xmldom = () => Xmldom;
export const parse5: typeof Twin.parse5 = () => Parse5;
export const cssSelect: typeof Twin.cssSelect = () => CssSelect;
export const htmlEntities: typeof Twin.htmlEntities = () => Entities;
export const fflate: typeof Twin.fflate = () => Fflate;
export const cssTokenizer: typeof Twin.cssTokenizer = () => CssTokenizer;
