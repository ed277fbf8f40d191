import { createRequire } from 'node:module';
import { requireInBuild } from './build.mjs';

const require = createRequire(import.meta.url);

/** Stands in for Jest's global, which `xmlalike/jest` extends when it loads. */
export function fakeExpect() {
  globalThis.expect = { extend() {} };
}

/** Each tool loads itself and gives a function that compares, and returns the number of differences or at least 0 or 1. */
export const TOOLS = {
  xmlalike(options) {
    const library = requireInBuild('xmlalike');
    const given = options?.(library);
    return (control, test) => {
      const diff = library.compareXml(control, test, given);
      if (diff.hasDifferences()) diff.report();
      return diff.differences.length;
    };
  },

  async 'libxml2-wasm'() {
    const { ParseOption, XmlDocument } = await import('libxml2-wasm');
    const canonical = (text) => {
      const document = XmlDocument.fromString(text, { option: ParseOption.XML_PARSE_NOBLANKS });
      const form = document.canonicalizeToString();
      document.dispose();
      return form;
    };
    return (control, test) => Number(canonical(control) !== canonical(test));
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
};
