// What is known of the values of CSS properties. Of a property that no list here has, nothing is assumed.

function among(names: string): (property: string) => boolean {
  const pattern = new RegExp(`^(-[a-z]+-)?(${names.replaceAll(' ', '|')})$`);
  return (property) => pattern.test(property);
}

const COLORS =
  '(.*-)?color background(-image)? border(-.*)? outline column-rule fill stroke (box|text)-shadow text-decoration ' +
  'text-emphasis text-stroke (backdrop-)?filter mask(-image)?';
const LENGTHS =
  '(scroll-)?(margin|padding)(-.*)? inset(-.*)? top right bottom left (min-|max-)?(width|height|inline-size|block-size) ' +
  'border(?!-image)(-.*)? outline(-.*)? (grid-)?(row-|column-)?gap font-size (letter|word)-spacing text-indent ' +
  '(box|text)-shadow background(-position(-[xy])?|-size)? flex-basis vertical-align (transform|perspective)-origin ' +
  'translate object-position stroke-(width|dashoffset)';
const FRACTIONS =
  'opacity .*-opacity line-height flex(-grow|-shrink)? font-weight transform scale aspect-ratio zoom stroke-.* ' +
  '(backdrop-)?filter';
const KEYWORDS =
  'display position float clear visibility cursor overflow(-.*)? box-sizing white-space(-.*)? word-(break|wrap) ' +
  'text-.* font-(style|weight|stretch) (align|justify|place)-.* flex-.* background-.* object-fit pointer-events ' +
  'user-select resize direction writing-mode table-layout list-style-position z-index appearance (page-)?break-.*';

export const takesColors = among(COLORS);
/** Whether a bare `0` in this property is a length. In `flex` or `line-height` it is a number. */
export const takesLengths = among(LENGTHS);
/** Whether `1.0` means `1` in this property. Where an integer is wanted, `1.0` is an error. */
export const takesFractions = among(`${FRACTIONS} ${COLORS}`);
/**
 * Whether all words in this property are keywords, whose case does not count. A name that an author chose, such as an
 * animation's, keeps its case.
 */
export const takesOnlyKeywords = among(`${COLORS} ${LENGTHS} ${FRACTIONS} ${KEYWORDS}`);
/** Whether this property takes one to four values for the sides of a box, as `margin` does. */
export const takesSides = (property: string): boolean =>
  /^((scroll-)?(margin|padding)|inset|border-(width|style|color|radius))$/.test(property);
