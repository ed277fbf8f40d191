import { expect } from 'vitest';
import { createMatchers } from './create-matchers';
import type { AsymmetricXmlMatchers, XmlMatchers } from './matcher-types';

// The type parameters of `Assertion` and `Matchers` differ between versions of Vitest, so neither is named.
declare module 'vitest' {
  interface Assertion extends XmlMatchers<never> {}
  interface AsymmetricMatchersContaining extends AsymmetricXmlMatchers<any> {}
}

expect.extend(createMatchers());
