import { createPlugin } from './chai/plugin';
import './chai/types';

/**
 * @example
 * chai.use(xmlalike);
 * expect(response).to.be.similarXml(control);
 */
const xmlalike: Chai.ChaiPlugin = createPlugin();

export { createPlugin, xmlalike, xmlalike as default };
