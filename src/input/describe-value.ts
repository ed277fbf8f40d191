import { quoted, visible } from '../tree/visible-text';

/** The built-in class of a value. Unlike `instanceof`, it works across realms such as Jest's. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isObject(value: unknown): value is Readonly<Record<PropertyKey, unknown>> {
  return typeof value === 'object' && value !== null;
}

export function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  if (classOf(value) !== 'Object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isRegExp(value: unknown): value is RegExp {
  return classOf(value) === 'RegExp';
}

export function isPromise(value: unknown): boolean {
  return isObject(value) && typeof value.then === 'function';
}

/** Says what a user handed in, for a usage error. */
export function describeValue(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === 'string') return `the string ${quoted(value, 60)}`;
  if (typeof value === 'number' || typeof value === 'boolean') return `the ${typeof value} ${String(value)}`;
  if (!isObject(value)) return `a ${typeof value}`;
  if (isPromise(value)) return 'a promise';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  const name = typeof value.constructor === 'function' ? value.constructor.name : '';
  return name === '' || name === 'Object' ? 'an object' : `an object of class ${visible(name)}`;
}
