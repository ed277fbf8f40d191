import { XmlUsageError } from '../../src/errors';
import type { AsymmetricXmlMatchers, XmlMatchers } from './matcher-types';

declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends XmlMatchers<R> {}
    interface Expect extends AsymmetricXmlMatchers<any> {}
    interface InverseAsymmetricMatchers extends AsymmetricXmlMatchers<any> {}
  }
}

export function extendGlobalExpect(matchers: object): void {
  const { expect } = globalThis as { expect?: { extend(matchers: object): void } };
  if (!expect) {
    throw new XmlUsageError(
      "xmlalike/jest needs Jest's global expect. Load it in setupFilesAfterEnv, not setupFiles; without globals, import xmlalike/jest-globals.",
    );
  }
  expect.extend(matchers);
}
