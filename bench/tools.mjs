import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Stands in for Jest's global, which two of the packages extend when they load. */
export function fakeExpect() {
  const matchers = {};
  globalThis.expect = { extend: (more) => Object.assign(matchers, more) };
  return matchers;
}

/** Each tool loads itself and gives a function that compares, and returns the number of differences or at least 0 or 1. */
export const TOOLS = {
  xmlalike(options) {
    const library = require('xmlalike');
    const given = options?.(library);
    return (control, test) => {
      const diff = library.compareXml(control, test, given);
      if (diff.hasDifferences()) diff.report();
      return diff.differences.length;
    };
  },

  async 'chai-xml'() {
    const { expect, use } = await import('chai');
    use(require('chai-xml'));
    return (control, test) => {
      try {
        expect(test).xml.to.deep.equal(control);
        return 0;
      } catch (error) {
        if (error.name !== 'AssertionError') throw error;
        return 1;
      }
    };
  },

  'dom-compare'() {
    const { compare } = require('dom-compare');
    const { DOMParser } = require('@xmldom/xmldom');
    const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');
    return (control, test) => Number(!compare(parse(control), parse(test)).getResult());
  },

  'jest-xml-matcher'() {
    const matchers = fakeExpect();
    require('jest-xml-matcher');
    return (control, test) => Number(!matchers.toEqualXML(test, control).pass);
  },

  'saxes alone'() {
    const { SaxesParser } = require('saxes');
    return (control, test) => {
      for (const text of [control, test]) new SaxesParser().write(text).close();
      return 0;
    };
  },
};
