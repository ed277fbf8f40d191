// SaxonJS takes the remainder of an integer as a double, which is wrong beyond 15 digits. That is how rules check an IBAN:
// `xs:integer($digits) mod 97 = 1`. For a decimal it is exact, and beside a comparison the type makes no difference.

const CAST = /\b(xsd?):integer\s*\(/g;
const TOKEN = /('|"|&quot;|&apos;)[^]*?\1|[()]/g;
const COMPARED_REMAINDER = /\s*mod\s+\d+\s*\)?\s*(!?=|eq\b|ne\b)/y;

/** The offset after the parenthesis that closes the one before `start`. */
function endOfCall(text: string, start: number): number | undefined {
  let depth = 1;
  TOKEN.lastIndex = start;
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    depth += Number(token[0] === '(') - Number(token[0] === ')');
    if (depth === 0) return TOKEN.lastIndex;
  }
  return undefined;
}

export function withExactRemainders(stylesheet: string): string {
  return [...stylesheet.matchAll(CAST)].reduceRight((text, { 0: cast, 1: prefix, index }) => {
    const end = endOfCall(text, index + cast.length);
    COMPARED_REMAINDER.lastIndex = end ?? text.length;
    if (!COMPARED_REMAINDER.test(text)) return text;
    return `${text.slice(0, index)}${prefix}:decimal(${text.slice(index, end)})${text.slice(end)}`;
  }, stylesheet);
}
