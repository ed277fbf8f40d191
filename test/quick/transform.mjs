// Jest's transformer for one file of the source, when coverage is on.
import { transformSync } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';

const instrumenter = createInstrumenter({ esModules: true, parserPlugins: ['typescript'], compact: false });

export default {
  // The counters go into the TypeScript. Added afterwards, they would also count the helpers that esbuild writes.
  canInstrument: true,
  process(source, file, { instrument }) {
    const { code } = transformSync(instrument ? instrumenter.instrumentSync(source, file) : source, {
      loader: 'ts',
      format: 'cjs',
      target: 'node20',
      define: { 'import.meta.url': '__filename' },
      banner: "'use strict';",
    });
    return { code };
  },
};
