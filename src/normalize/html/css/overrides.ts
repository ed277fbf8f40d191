const SIDE = '(top|right|bottom|left|(block|inline)(-start|-end)?)';

// Each pair says that a property on the left and one on the right can set the same thing, though neither name starts with the other.
const RELATED: readonly (readonly [string, string])[] = [
  ['font', 'line-height'],
  ['inset(-.*)?', 'top|right|bottom|left'],
  ['(grid-)?gap', '(grid-)?((row|column)-)?gap'],
  ['(grid-)?row-gap', '(grid-)?row-gap'],
  ['(grid-)?column-gap', '(grid-)?column-gap'],
  ['columns', 'column-(width|count)'],
  ['flex-flow', 'flex-(direction|wrap)'],
  ['grid-area', 'grid-(row|column)(-start|-end)?'],
  ['border-radius|border-(start|end)-.*-radius', 'border-.*-radius'],
  ['white-space', 'text-wrap(-mode)?'],
  ['word-wrap', 'overflow-wrap'],
  ['page-break-.*', 'break-.*'],
  ['overflow-[xy]', 'overflow-(block|inline)'],
  ['(min-|max-)?(width|height)', '(min-|max-)?(inline|block)-size'],
  ...['content', 'items', 'self'].map((part) => [`place-${part}`, `(align|justify)-${part}`] as const),
  ...['width', 'style', 'color'].map((part) => [`border-${part}`, `border-${SIDE}(-${part})?`] as const),
  ...['margin', 'padding', 'border', 'scroll-margin', 'scroll-padding'].map(
    (box) => [`${box}-(block|inline).*`, `${box}-(top|right|bottom|left)(-width|-style|-color)?`] as const,
  ),
];

// Their names start with another property's, which is not their shorthand.
const NOT_LONGHANDS =
  /^(color-.*|border-(collapse|spacing|(.*-)?radius)|flex-(direction|wrap|flow)|transform-.*|outline-offset|overflow-(wrap|anchor)|background-blend-mode|(fill|stroke|clip|content|position|perspective)-.*)$/;

let related: (readonly [RegExp, RegExp])[] | undefined;

function covers(first: string, second: string): boolean {
  related ??= RELATED.map(([left, right]) => [new RegExp(`^(${left})$`), new RegExp(`^(${right})$`)]);
  if (first === 'all' || (second.startsWith(`${first}-`) && !NOT_LONGHANDS.test(second))) return true;
  return related.some(([left, right]) => left.test(first) && right.test(second));
}

/** Whether the order of two CSS properties can decide what a browser shows. */
export function canOverride(first: string, second: string): boolean {
  if (first.startsWith('--') || second.startsWith('--')) return first === second;
  const [a, b] = [first, second].map((property) => property.replace(/^-[a-z]+-/, ''));
  return a === b || covers(a, b) || covers(b, a);
}
