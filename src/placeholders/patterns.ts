import { messageOf, XmlUsageError } from '../errors';
import { cached } from '../tree/maps';
import {
  ANY_CONTENT,
  ATTRIBUTE,
  ELEMENT,
  extrasOf,
  forEachParent,
  isText,
  OPTIONAL,
  type Extras,
  type TreeNode,
} from '../tree/node';
import { withinTolerance } from '../tree/numbers';
import { pathOf } from '../tree/path';
import { positionOf } from '../tree/source';
import { visible } from '../tree/visible-text';
import { isBlank, splitAtSpace } from '../tree/whitespace';
import { acceptsAnything, type Accepts } from './keywords';
import type { Markers, Wildcard } from './markers';

type Pattern = NonNullable<Extras['pattern']>;
type Part = string | Accepts;

export interface PatternRules {
  readonly html: boolean;
  /** `class` is a set and `style` is in canonical form. */
  readonly canonicalAttributes: boolean;
  readonly tolerance: number | null;
}

/** Whether `value` can be cut into one stretch for each part. */
function matchesParts(parts: readonly Part[], value: string): boolean {
  let starts = [0];
  for (const [index, part] of parts.entries()) {
    if (typeof part === 'string') {
      starts = starts.filter((start) => value.startsWith(part, start)).map((start) => start + part.length);
    } else {
      const next = parts.at(index + 1);
      const ends: number[] = [];
      for (let end = next === undefined ? value.length : starts[0]; end <= value.length; end++) {
        if (typeof next === 'string' && !value.startsWith(next, end)) continue;
        if (typeof next === 'string' && index === parts.length - 2 && end + next.length !== value.length) continue;
        if (starts.some((start) => start <= end && part(value.slice(start, end), false))) ends.push(end);
      }
      starts = ends;
    }
    if (starts.length === 0) return false;
  }
  return starts.includes(value.length);
}

function misuse(node: TreeNode, label: string, problem: string): XmlUsageError {
  const position = positionOf(node);
  const place = `${pathOf(node)}${position ? ` (${position.line}:${position.column})` : ''}`;
  return new XmlUsageError(visible(`The placeholder ${label} at ${place} ${problem}.`), 'control');
}

/** What a value with markers stands for. Many nodes hold the same value, so they share it. */
interface Compiled {
  readonly label: string;
  readonly pattern: Pattern;
  /** The wildcard, if it is the entire value. */
  readonly sole: Wildcard | null;
  readonly acceptsAnything: boolean;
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
    const { label, pattern, sole, acceptsAnything } = cached(this.compiled, `${role} ${node.value}`, () =>
      this.compile(node, role),
    );
    node.value = label;
    Object.assign(extrasOf(node), { pattern, written: undefined });
    if (!acceptsAnything) return;
    if (sole!.keyword === 'ignore') {
      node.flags |= OPTIONAL;
    } else if (isText(node)) {
      if (
        node.parent!.children.some(
          (sibling) => sibling.kind === ELEMENT || (sibling !== node && isText(sibling) && !isBlank(sibling.value)),
        )
      ) {
        throw misuse(
          node,
          sole!.label,
          'must be the only content of its element. To allow more children, use the subset option',
        );
      }
      node.parent!.flags |= ANY_CONTENT;
    }
  }

  private compile(node: TreeNode, role: string): Compiled {
    const pieces = this.markers.split(node.value);
    const label = pieces.map((piece) => (typeof piece === 'string' ? piece : piece.label)).join('');
    // In XML the whitespace around a lone placeholder is layout. In HTML what is left of it is a real space.
    const significant = pieces.filter((piece) => typeof piece !== 'string' || this.rules.html || !isBlank(piece));
    const sole = significant.length === 1 && typeof significant[0] !== 'string' ? significant[0] : null;
    if (sole) {
      const accepts = this.test(sole, node);
      return {
        label,
        sole,
        pattern: (_, written) => accepts(written, true),
        acceptsAnything: accepts === acceptsAnything,
      };
    }
    const pattern = role === 'class' ? this.classPattern(node) : this.partsPattern(node, node.value, role === 'style');
    return { label, sole, pattern, acceptsAnything: false };
  }

  private partsPattern(node: TreeNode, marked: string, canonical: boolean): Pattern {
    const { tolerance } = this.rules;
    const parts = this.markers.split(marked).map((piece): Part => {
      if (typeof piece !== 'string') return this.test(piece, node);
      return tolerance !== null && /\d/.test(piece) ? (text) => withinTolerance(piece, text, tolerance) : piece;
    });
    return (value, written) => matchesParts(parts, canonical ? value : written);
  }

  /** The plain classes must all be there, and the wildcards must account for the others. */
  private classPattern(node: TreeNode): Pattern {
    const tokens = splitAtSpace(node.extras?.written ?? node.value);
    const plain = tokens.filter((token) => !this.markers.isMarked(token));
    const wild = this.partsPattern(node, tokens.filter((token) => this.markers.isMarked(token)).join(' '), true);
    return (_, written) => {
      const actual = splitAtSpace(written);
      const others = actual.filter((token) => !plain.includes(token)).join(' ');
      return plain.every((token) => actual.includes(token)) && wild(others, others);
    };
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
  forEachParent(document, (parent) => {
    for (const attribute of parent.attributes) compiler.apply(attribute);
    for (const child of parent.children) if (isText(child)) compiler.apply(child);
  });
}
