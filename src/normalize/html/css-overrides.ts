export { overrides as canOverride } from './css/overrides';
