import { HTML_NAMESPACE } from '../../tree/names';
import { ATTRIBUTE, COMMENT, DOCTYPE, ELEMENT, INSTRUCTION, isText } from '../../tree/node';
import { nameTest, type PathContext } from '../name-test';
import type { Accepts } from './axes';
import type { Step } from './syntax';

/** As in a browser, the names of HTML's own elements and their attributes match in any case. Those of SVG do not. */
function compileName(prefix: string, local: string, context: PathContext): Accepts {
  const fits = nameTest(prefix, local, context);
  if (context.names !== 'html' || local === local.toLowerCase()) return ({ name }) => fits(name);
  const fitsLowered = nameTest(prefix, local.toLowerCase(), context);
  return ({ kind, name, parent }) =>
    fits(name) || (fitsLowered(name) && (kind === ATTRIBUTE ? parent!.name : name).uri === HTML_NAMESPACE);
}

function xmlnsError({ names }: PathContext): Error {
  const advice =
    names === 'html'
      ? 'HTML keeps none, not even under namespace::, so check namespace-uri()'
      : 'write namespace::p for the prefix p, or namespace::*[name() = ""] for the default namespace';
  return new Error(`a namespace declaration is not an attribute; ${advice}`);
}

export function compileNodeTest({ axis, test }: Step, context: PathContext): Accepts {
  switch (test.type) {
    case 'node':
      return ({ kind }) => kind !== DOCTYPE;
    case 'text':
      return isText;
    case 'comment':
      return ({ kind }) => kind === COMMENT;
    case 'processing-instruction':
      return ({ kind, name }) => kind === INSTRUCTION && (test.target ?? name.qname) === name.qname;
    case 'name': {
      const { prefix, local } = test;
      if (axis === 'attribute' && context.refusesXmlns && (prefix || local) === 'xmlns') throw xmlnsError(context);
      const fits = compileName(prefix, local, context);
      if (axis === 'namespace') return ({ name }) => prefix === '' && (local === '*' || local === name.local);
      if (axis === 'attribute') return fits;
      const isBound = prefix === '' && local !== '*' && context.names !== 'prefixless';
      const uri = isBound ? context.elementNamespace : undefined;
      if (uri !== undefined) return ({ kind, name }) => kind === ELEMENT && name.local === local && name.uri === uri;
      return (node) => node.kind === ELEMENT && fits(node);
    }
  }
}
