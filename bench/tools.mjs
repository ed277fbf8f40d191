import { createRequire } from 'node:module';
import { requireInBuild } from './build.mjs';

const require = createRequire(import.meta.url);

/** Stands in for Jest's global, which `xmlalike/jest` extends when it loads. */
export function fakeExpect() {
  globalThis.expect = { extend() {} };
}

function differencesIn(diff) {
  if (diff.hasDifferences()) diff.report();
  return diff.differences.length;
}

function failuresOf(matcher, context, ...args) {
  return Number(!requireInBuild('xmlalike/matchers')[matcher].call({ promise: '', ...context }, ...args).pass);
}

/** Stands in for a runner that holds one snapshot. */
function runnerWith(snapshot) {
  const snapshotState = {
    _counters: new Map(),
    _snapshotData: { 'a test 1': `\n${snapshot}\n` },
    _updateSnapshot: 'none',
    match: ({ received }) => ({ pass: received.toAsymmetricMatcher() === snapshot }),
  };
  return { currentTestName: 'a test', snapshotState };
}

/** The ways to call us. `file` holds the control. */
const CALLS = {
  compareXml: (control, test, options) => differencesIn(requireInBuild('xmlalike').compareXml(control, test, options)),
  compareHtml: (control, test) => differencesIn(requireInBuild('xmlalike').compareHtml(control, test)),
  toBeWellFormedXml: (_, test) => failuresOf('toBeWellFormedXml', {}, test),
  toMatchXmlFile: (_, test, options, file) => failuresOf('toMatchXmlFile', {}, test, file, options),
  toMatchXmlSnapshot: (control, test, options) => failuresOf('toMatchXmlSnapshot', runnerWith(control), test, options),
};

/** Each tool loads itself and gives a function that compares, and returns the number of differences or at least 0 or 1. */
export const TOOLS = {
  xmlalike({ options, call = 'compareXml' }, file) {
    const library = requireInBuild('xmlalike');
    const given = options?.(library);
    return (control, test) => CALLS[call](control, test, given, file);
  },

  /** It only parses, so it finds no difference. */
  parse5() {
    const { parse } = require('parse5');
    return (control, test) => (parse(control), parse(test), 0);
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
