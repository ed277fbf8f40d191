import type { Kind } from './kind';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

export const base64: Kind = {
  canonical(value) {
    const text = value.replace(/[ \t\r\n]+/g, '');
    if (text.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(text)) return undefined;
    const end = text.indexOf('=');
    if (end < 0) return text;
    // Each padding character leaves two bits of the last digit unused.
    const unused = 2 * (text.length - end);
    return text.slice(0, end - 1) + ALPHABET[(ALPHABET.indexOf(text[end - 1]) >> unused) << unused] + text.slice(end);
  },
};
