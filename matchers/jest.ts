import { createMatchers } from './create-matchers';
import { extendGlobalExpect } from './global-expect';
// A bare import keeps the global types in the bundled declarations.
import './global-expect';

extendGlobalExpect(createMatchers());
