// As much of Bun's module as the entry needs to compile. Users have the whole from @types/bun.
declare module 'bun:test' {
  export const expect: { extend(matchers: object): void };
}
