import { createMatchers } from './expect/create-matchers';
import { extendGlobalExpect } from './expect/global-expect';
// A bare import keeps the global types in the bundled declarations.
import './expect/global-expect';

extendGlobalExpect(createMatchers());
