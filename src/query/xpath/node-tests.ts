import { COMMENT, DOCTYPE, ELEMENT, INSTRUCTION, isText } from '../../tree/node';
import { nameTest, type PathContext } from '../name-test';
import type { Accepts } from './axes';
import type { Step } from './syntax';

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
      const fits = nameTest(prefix, local, context);
      if (axis === 'namespace') return ({ name }) => prefix === '' && (local === '*' || local === name.local);
      if (axis === 'attribute') return ({ name }) => fits(name);
      const isBound = prefix === '' && local !== '*' && context.names !== 'prefixless';
      const uri = isBound ? context.elementNamespace : undefined;
      if (uri !== undefined) return ({ kind, name }) => kind === ELEMENT && name.local === local && name.uri === uri;
      return (node) => node.kind === ELEMENT && fits(node.name);
    }
  }
}
