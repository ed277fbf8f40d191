import { expect } from 'bun:test';
import { createMatchers } from './expect/create-matchers';
import type { AsymmetricXmlMatchers, XmlMatchers } from './expect/matcher-types';

declare module 'bun:test' {
  interface Matchers<T> extends XmlMatchers<void> {}
  interface AsymmetricMatchers extends AsymmetricXmlMatchers<any> {}
}

expect.extend(createMatchers());
