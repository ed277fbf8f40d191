import { trimSpace } from '../../tree/whitespace';
import type { Kind } from './kind';

/** The four spellings of XML Schema. */
const TRUTHS = new Map(Object.entries({ true: 'true', 1: 'true', false: 'false', 0: 'false' }));

export const boolean: Kind = { canonical: (value) => TRUTHS.get(trimSpace(value)) };
