import { createMatchers } from './create-matchers';
import { extendGlobalExpect } from './global-expect';
import './global-expect';

extendGlobalExpect(createMatchers());
