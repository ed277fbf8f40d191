export default { test: { include: ['vitest.demo.mjs'] } };
