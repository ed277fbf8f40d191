// Declares just enough of `bun:test` for bun.ts to compile. Users get the full types from @types/bun.
declare module 'bun:test' {
  export const expect: { extend(matchers: object): void };
}
