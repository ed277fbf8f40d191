// Jest's jsdom environment has no global TextDecoder or TextEncoder.
import { builtin } from './modules';

export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

/** `new TextDecoder(encoding, options)`. It throws if the encoding is unknown. */
export function textDecoder(encoding: string, options?: { fatal?: boolean; ignoreBOM?: boolean }): Decoder {
  return new (builtin('util') ?? globalThis).TextDecoder(encoding, options);
}

export function utf8Bytes(text: string): Uint8Array {
  return new (builtin('util') ?? globalThis).TextEncoder().encode(text);
}
