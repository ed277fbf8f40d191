type Pairs = readonly (readonly [string, string])[];

const SIDE = '(top|right|bottom|left|(block|inline)(-start|-end)?)';

// Each pair says that a property on the left and one on the right can set the same thing, though neither name starts with the other.
const RELATED: Pairs = [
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

// Properties such as `border-radius`, whose names start with that of a property that does not set them.
const NOT_LONGHANDS =
  /^(color-.*|border-(collapse|spacing|(.*-)?radius)|flex-(direction|wrap|flow)|transform-.*|outline-offset|overflow-(wrap|anchor)|background-blend-mode|(fill|stroke|clip|content|position|perspective)-.*)$/;

// These count only in comparing, since the order in a stored print must never change.
const ALSO_RELATED: Pairs = [
  ...['block', 'inline'].map((axis) => [`border-${axis}-(width|style|color)`, `border-${axis}-(start|end).*`] as const),
  ['border-spacing', 'border-(horizontal|vertical)-spacing'],
  ['columns', 'column-(height|wrap)'],
  ['position-try', 'position-try-.*'],
  ['vertical-align', 'baseline-(source|shift)|alignment-baseline'],
  ['(column-|row-)?rule(-.*)?', 'rule(-.*)?|.*-rule-inset.*'],
  ...['contain-intrinsic-.*', 'corner-.*', 'overscroll-behavior-.*'].map((family) => [family, family] as const),
];

/** The names that WebKit had for the logical sides and sizes, and for the breaks between columns. */
function standardName(property: string): string {
  if (!property.startsWith('-webkit-')) return property;
  return property
    .replace(/(border|margin|padding)-(start|end)/, '$1-inline-$2')
    .replace(/(border|margin|padding)-before/, '$1-block-start')
    .replace(/(border|margin|padding)-after/, '$1-block-end')
    .replace('logical-width', 'inline-size')
    .replace('logical-height', 'block-size')
    .replace('column-break', 'break');
}

/** Whether the order of two CSS properties can decide what a browser shows. */
export type Overrides = (first: string, second: string) => boolean;

function overridesBy(pairs: Pairs, nameOf: (property: string) => string): Overrides {
  let related: RegExp[][] | undefined;
  const covers = (first: string, second: string): boolean => {
    related ??= pairs.map((pair) => pair.map((names) => new RegExp(`^(${names})$`)));
    if (first === 'all' || (second.startsWith(`${first}-`) && !NOT_LONGHANDS.test(second))) return true;
    return related.some(([left, right]) => left.test(first) && right.test(second));
  };
  return (first, second) => {
    if (first.startsWith('--') || second.startsWith('--')) return first === second;
    const [a, b] = [first, second].map((property) => nameOf(property).replace(/^-[a-z]+-/, ''));
    return a === b || covers(a, b) || covers(b, a);
  };
}

export const overridesInPrints = overridesBy(RELATED, (property) => property);
export const overrides = overridesBy([...RELATED, ...ALSO_RELATED], standardName);
