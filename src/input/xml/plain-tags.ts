/** The attributes of the start tag in hand: a name, its value, the next name. The list is used again for each tag. */
export interface PendingAttributes {
  readonly items: string[];
  length: number;
}

const [NAME_START, NAME, SPACE, IN_TEXT, IN_VALUE] = [1, 2, 4, 8, 16];
const [QUOTE, APOSTROPHE, SLASH, EQUALS, GREATER] = [0x22, 0x27, 0x2f, 0x3d, 0x3e];

const ROLES = Uint8Array.from({ length: 128 }, (_, code) => {
  const roles = [/[A-Za-z_]/, /[\w.:-]/, /[ \t\r\n]/, /(?![<&\]])[ -~\t\r\n]/, /(?![<&])[ -~]/];
  return roles.reduce((bits, role, bit) => (role.test(String.fromCharCode(code)) ? bits | (1 << bit) : bits), 0);
});

function rolesAt(text: string, index: number): number {
  const code = index < text.length ? text.charCodeAt(index) : 0;
  // Beyond ASCII, only what both versions of XML take as it stands.
  return code < 128 ? ROLES[code] : code > 0x9f && code < 0xd800 && code !== 0x2028 ? IN_TEXT | IN_VALUE : 0;
}

function skip(text: string, start: number, role: number): number {
  let index = start;
  while (rolesAt(text, index) & role) index++;
  return index;
}

/** Where the text from `start` stops being plain: at markup, at a reference, or at a character that needs a closer look. */
export function endOfPlainText(text: string, start: number): number {
  return skip(text, start, IN_TEXT);
}

/** Recognises the start tags that are well-formed at a glance: ASCII names, and values without references or line breaks. */
export class PlainTags {
  /** Of the tag that was read last. */
  name = '';
  isEmpty = false;
  private readonly pending: PendingAttributes;
  /** Names recur, and handing out the same string again spares making and hashing a new one. */
  private readonly recent: string[] = new Array<string>(256).fill('');

  constructor(pending: PendingAttributes) {
    this.pending = pending;
  }

  /** Reads the tag whose name starts at `start`, and returns the index after it. Anything unusual gives -1. */
  read(text: string, start: number): number {
    const end = this.readTag(text, start);
    if (end < 0) this.pending.length = 0;
    return end;
  }

  private readTag(text: string, start: number): number {
    if (!(rolesAt(text, start) & NAME_START)) return -1;
    let index = skip(text, start, NAME);
    this.name = this.nameAt(text, start, index);
    for (;;) {
      const next = skip(text, index, SPACE);
      this.isEmpty = text.charCodeAt(next) === SLASH;
      const last = this.isEmpty ? next + 1 : next;
      if (text.charCodeAt(last) === GREATER) return last + 1;
      if (next === index || (index = this.readAttribute(text, next)) < 0) return -1;
    }
  }

  private readAttribute(text: string, start: number): number {
    if (!(rolesAt(text, start) & NAME_START)) return -1;
    const equals = skip(text, start, NAME);
    const quote = text.charCodeAt(equals + 1);
    if (text.charCodeAt(equals) !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) return -1;
    let end = equals + 2;
    for (; text.charCodeAt(end) !== quote; end++) if (!(rolesAt(text, end) & IN_VALUE)) return -1;
    const { pending } = this;
    pending.items[pending.length++] = this.nameAt(text, start, equals);
    pending.items[pending.length++] = text.slice(equals + 2, end);
    return end + 1;
  }

  private nameAt(text: string, start: number, end: number): string {
    const slot = (text.charCodeAt(start) * 31 + text.charCodeAt(end - 1) * 7 + (end - start) * 13) & 255;
    const known = this.recent[slot];
    return known.length === end - start && standsAt(text, known, start)
      ? known
      : (this.recent[slot] = text.slice(start, end));
  }
}

/** As `startsWith`, which for short names costs more in the call than in the comparing. */
export function standsAt(text: string, name: string, start: number): boolean {
  for (let i = 0; i < name.length; i++) if (text.charCodeAt(start + i) !== name.charCodeAt(i)) return false;
  return true;
}
