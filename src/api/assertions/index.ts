export { containHtml, containXml, htmlStructure, identicalXml, similarHtml, similarXml } from './comparisons';
export { validXml } from './valid';
export { wellFormedXml } from './well-formed';
export { xpath } from './xpath';
