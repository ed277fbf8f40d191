import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** Requires as the build under measurement would: this one, or the one in the folder that `BUILD` names. */
export const requireInBuild = createRequire(
  process.env.BUILD ? resolve(process.env.BUILD, 'package.json') : import.meta.url,
);
