import { createPlugin, xmlalike } from './chai';
import './chai/types';

// For `require`, the module is the plugin itself, and has the other exports as properties.
const plugin: Chai.ChaiPlugin & {
  createPlugin: typeof createPlugin;
  xmlalike: Chai.ChaiPlugin;
  default: Chai.ChaiPlugin;
} = Object.assign(xmlalike, {
  createPlugin,
  xmlalike,
  default: xmlalike,
});

export default plugin;
