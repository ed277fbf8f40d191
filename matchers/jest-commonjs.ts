import { loadMatchersEntry } from '../src/platform/late-entry';
import type { Matchers } from './expect/create-matchers';
import { extendGlobalExpect } from './expect/global-expect';
import { fromCallOf } from './stack';
// A bare import keeps the global types in the bundled declarations.
import './expect/global-expect';

// Jest loads a set-up file anew for each test file, so the engine waits until a matcher is called.
let loaded: Readonly<Record<string, (...args: unknown[]) => unknown>> | undefined;

function standIn(name: string): (...args: unknown[]) => unknown {
  return function matcher(this: unknown, ...args) {
    loaded ??= loadMatchersEntry() as NonNullable<typeof loaded>;
    try {
      return loaded[name].apply(this, args);
    } catch (error) {
      throw fromCallOf(matcher, error);
    }
  };
}

const NAMES: Record<keyof Matchers, true> = {
  toBeSimilarXml: true,
  toBeSimilarTo: true,
  toBeIdenticalXml: true,
  toBeIdenticalTo: true,
  toContainXml: true,
  toBeSimilarHtml: true,
  toContainHtml: true,
  toMatchHtmlStructure: true,
  toHaveXPath: true,
  toBeWellFormedXml: true,
  toBeValidXml: true,
  toMatchXmlSnapshot: true,
  toMatchHtmlSnapshot: true,
  toMatchXmlInlineSnapshot: true,
  toMatchHtmlInlineSnapshot: true,
  toMatchXmlFile: true,
  toMatchHtmlFile: true,
};

extendGlobalExpect(Object.fromEntries(Object.keys(NAMES).map((name) => [name, standIn(name)])));
