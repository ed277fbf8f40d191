import type { AsymmetricXmlMatchers, XmlMatchers } from './expect/matcher-types';

// Two entries repeat this, since the bundler drops declarations that they import from a shared file.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends XmlMatchers<R> {}
  interface AsymmetricMatchers extends AsymmetricXmlMatchers<void> {}
}

export { createMatchers } from './expect/create-matchers';
export type { XmlMatchers };
export * from './table';
