import { messageOf, XmlUsageError } from '../errors';
import { forEachBuiltParent } from '../input/xml/lazy';
import { freeContent, makeOptional, restoreContent } from '../marks/content';
import { marksOf, replaceValue, type Marks, type Pattern } from '../marks/marks';
import { setPattern } from '../marks/values';
import { cached } from '../tree/maps';
import { ATTRIBUTE, attributeValue, ELEMENT, isText, type Language, type TreeNode } from '../tree/node';
import { withinTolerance } from '../tree/numbers';
import { pathOf } from '../tree/path';
import { positionOf } from '../tree/position';
import { visible } from '../tree/visible-text';
import { onValues } from '../tree/walk';
import { isBlank, splitAtSpace } from '../tree/whitespace';
import { isWords } from '../tree/words';
import { acceptsAnything, type Accepts } from './keywords';
import { CARRIER, type Markers, type Wildcard } from './markers';
import { labelOf, matchesSegments, takeOneEach, withLabels, type Segment } from './segments';

export interface PatternRules {
  readonly language: Language;
  /** `class` is a set and `style` is in canonical form. */
  readonly canonicalAttributes: boolean;
  /** The test may have more classes than the control. */
  readonly allowsFurtherStyling: boolean;
  readonly tolerance: number | null;
}

function misuse(node: TreeNode, label: string, problem: string): XmlUsageError {
  const position = positionOf(node);
  const place = `${pathOf(node)}${position ? ` (${position.line}:${position.column})` : ''}`;
  return new XmlUsageError(visible(`The placeholder ${label} at ${place} ${problem}.`), 'control');
}

/** What a value with markers stands for. Many nodes hold the same value, so they share it. */
interface Compiled extends Partial<Pick<Marks, 'withLabels'>> {
  readonly label: string;
  readonly pattern: Pattern;
  /** The keyword, if the entire value is a placeholder that accepts anything. */
  readonly free?: string | null;
}

/** Lets the parent of an `anyContent` have any children. */
function freeParent(text: TreeNode): void {
  const content = attributeValue(text.parent!, CARRIER) === undefined ? text : text.parent!;
  const parent = content.parent!;
  if (parent.children.some((other) => other !== content && (other.kind === ELEMENT || isWords(other)))) {
    throw misuse(
      text,
      text.value,
      'must be the only content of its element. To allow more children, use the subset option',
    );
  }
  freeContent(parent);
  if (content !== text) parent.children = [Object.assign(text, { parent })];
}

class PatternCompiler {
  private readonly compiled = new Map<string, Compiled>();
  private readonly markers: Markers;
  private readonly rules: PatternRules;

  constructor(markers: Markers, rules: PatternRules) {
    this.markers = markers;
    this.rules = rules;
  }

  apply(node: TreeNode): void {
    if (!this.markers.isMarked(node.value)) return;
    const role = this.rules.canonicalAttributes && node.kind === ATTRIBUTE ? node.name.qname : '';
    const { label, pattern, withLabels, free } = cached(this.compiled, `${role} ${node.value}`, () =>
      this.compile(node, role),
    );
    const { fixed, open } = marksOf(node);
    const marked = node.value;
    replaceValue(node, label);
    setPattern(node, pattern, withLabels);
    const stretches = fixed ?? (open && withLabels ? [marked] : undefined);
    if (stretches)
      return this.applyAround(node, [...(open?.start ? [''] : []), ...stretches, ...(open?.end ? [''] : [])]);
    if (free === 'ignore') makeOptional(node);
    else if (free && isText(node)) freeParent(node);
  }

  /** For a text of which only these stretches count, with anything between them. */
  private applyAround(text: TreeNode, fixed: readonly string[]): void {
    const anything: Segment = { label: '', accepts: acceptsAnything };
    const segments = fixed.flatMap((stretch) => [anything, ...this.segmentsOf(text, stretch)]).slice(1);
    restoreContent(text);
    setPattern(text, (value) => matchesSegments(segments, value));
  }

  private compile(node: TreeNode, role: string): Compiled {
    const pieces = this.markers.split(node.value);
    const label = labelOf(pieces);
    // In XML the whitespace around a lone placeholder is layout. In HTML what is left of it is a real space.
    const [sole, ...others] = pieces.filter(
      (piece) => typeof piece !== 'string' || this.rules.language === 'html' || !isBlank(piece),
    );
    if (typeof sole !== 'string' && others.length === 0) {
      const accepts = this.test(sole, node);
      return {
        label,
        pattern: (_, written) => accepts(written, true),
        free: accepts === acceptsAnything ? sole.keyword : null,
      };
    }
    if (role === 'class') return { label, ...this.classPattern(node) };
    const segments = this.segmentsOf(node, node.value, role === 'style');
    return {
      label,
      pattern: (value, written) => matchesSegments(segments, role === 'style' ? value : written),
      withLabels: (value) => withLabels(segments, value),
    };
  }

  private segmentsOf(node: TreeNode, marked: string, isStyle = false): Segment[] {
    const { tolerance } = this.rules;
    return this.markers.split(marked).map((piece): Segment => {
      if (typeof piece === 'string') {
        return tolerance !== null && /\d/.test(piece)
          ? { label: piece, accepts: (text) => withinTolerance(piece, text, tolerance) }
          : piece;
      }
      const accepts = this.test(piece, node);
      // In a style, a wildcard stays within its declaration.
      return {
        label: piece.label,
        accepts: isStyle ? (text) => !text.includes('; ') && accepts(text, false) : accepts,
      };
    });
  }

  /** The plain classes must all be there, and each wildcard stands for one more. `ignore` stands for any number. */
  private classPattern(node: TreeNode): Omit<Compiled, 'label'> {
    const tokens = splitAtSpace(node.value);
    const plain = tokens.filter((token) => !this.markers.isMarked(token));
    const wild = tokens.filter((token) => this.markers.isMarked(token)).map((token) => this.segmentsOf(node, token));
    const single = wild.filter(
      ([first, ...rest]) => rest.length > 0 || typeof first === 'string' || first.accepts !== acceptsAnything,
    );
    const pattern: Pattern = (value) => {
      const actual = splitAtSpace(value);
      const others = actual.filter((token) => !plain.includes(token));
      const isCountRight =
        this.rules.allowsFurtherStyling || single.length < wild.length || others.length === single.length;
      return isCountRight && plain.every((token) => actual.includes(token)) && takeOneEach(single, others);
    };
    const labelled = (value: string): string => {
      const unused = [...single];
      const classes = splitAtSpace(value).map((token) => {
        const index = plain.includes(token) ? -1 : unused.findIndex((segments) => matchesSegments(segments, token));
        return index < 0 ? token : labelOf(unused.splice(index, 1)[0]);
      });
      return [...classes, ...wild.filter((segments) => !single.includes(segments)).map(labelOf)].join(' ');
    };
    return { pattern, withLabels: labelled };
  }

  private test(wildcard: Wildcard, node: TreeNode): Accepts {
    try {
      return wildcard.compile();
    } catch (error) {
      throw misuse(node, wildcard.label, `is broken: ${messageOf(error)}`);
    }
  }
}

/** Turns the markers of a normalized control into patterns, and its values back into what the user wrote. */
export function compilePatterns(document: TreeNode, markers: Markers, rules: PatternRules): void {
  if (!markers.hasWildcards) return;
  const compiler = new PatternCompiler(markers, rules);
  // An element that holds a marker is never lazy.
  forEachBuiltParent(
    document,
    onValues((value) => compiler.apply(value)),
  );
}
