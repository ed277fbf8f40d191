import { expect } from 'vitest';
import { createMatchers } from './expect/create-matchers';
import type { AsymmetricXmlMatchers, XmlMatchers } from './expect/matcher-types';
import { tellMatchersTheirTest } from './expect/vitest-3';

// The type parameters of `Assertion` and `Matchers` differ between versions of Vitest, so neither is named.
declare module 'vitest' {
  interface Assertion extends XmlMatchers<never> {}
  interface AsymmetricMatchersContaining extends AsymmetricXmlMatchers<any> {}
}

expect.extend(createMatchers());
tellMatchersTheirTest();
