import { isSpacing, lowerCase, type CssToken } from './tokens';

// Every colour is spelt `#rrggbbaa`. A DOM keeps colours with just that precision.

function spelled(channels: readonly number[]): string {
  const byte = (share: number): number => Math.round(Math.min(1, Math.max(0, share)) * 255 + 1e-9);
  return `#${channels.map((share) => byte(share).toString(16).padStart(2, '0')).join('')}`;
}

export function hexColor(digits: string): string | undefined {
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) return undefined;
  return `#${lowerCase(digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f')}`;
}

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const [s, l] = [saturation, lightness].map((percent) => Math.min(1, Math.max(0, percent / 100)));
  const reach = s * Math.min(l, 1 - l);
  return [0, 120, 240].map((primary) => {
    const distance = Math.abs(((((hue - primary + 180) % 360) + 360) % 360) - 180);
    return l + reach * Math.min(1, Math.max(-1, (90 - distance) / 30));
  });
}

/** The arguments that each function takes, with `n` for a number, `%` for a percentage and `d` for degrees. */
const RGB = /^((n,n,n|%,%,%)(,[n%])?|[n%]{3}(\/[n%])?)$/;
const HSL = /^([nd],%,%(,[n%])?|[nd][n%]{2}(\/[n%])?)$/;

function letterOf({ type, text, unit }: CssToken): string {
  if (type === 'number-token') return 'n';
  if (type === 'percentage-token') return '%';
  return unit === 'deg' ? 'd' : text === ',' || text === '/' ? text : '?';
}

/** The colour that `rgb()` or `hsl()` gives for plain numbers; `undefined` for any other call. */
export function functionColor(name: string, content: readonly CssToken[]): string | undefined {
  const tokens = content.filter((token) => !isSpacing(token));
  const isRgb = /^rgba?$/.test(name);
  if (!(isRgb || /^hsla?$/.test(name)) || !(isRgb ? RGB : HSL).test(tokens.map(letterOf).join(''))) return undefined;
  const numbers = tokens.filter(({ value }) => typeof value === 'number');
  const share = (token: CssToken, whole: number): number =>
    Number(token.value) / (letterOf(token) === '%' ? 100 : whole);
  const [a, b, c] = numbers.map(({ value }) => Number(value));
  const channels = isRgb ? numbers.slice(0, 3).map((token) => share(token, 255)) : fromHsl(a, b, c);
  return spelled([...channels, numbers.length > 3 ? share(numbers[3], 1) : 1]);
}
