import { expect } from '@jest/globals';
import { createMatchers } from './expect/create-matchers';
import type { AsymmetricXmlMatchers, XmlMatchers } from './expect/matcher-types';

// jest-globals.ts and matchers.ts both have this block. The bundler would drop it if they imported it from one file.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends XmlMatchers<R> {}
  interface AsymmetricMatchers extends AsymmetricXmlMatchers<void> {}
}

expect.extend(createMatchers());
