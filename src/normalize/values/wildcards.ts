import { HOLE_MARKER, TEMPLATE } from '../../input/input';
import type { Origin } from '../../input/limits';
import type { Marks, Pattern, Reader } from '../../marks/marks';
import type { Markers } from '../../placeholders/markers';
import { labelOf, matchesSegments, type Segment } from '../../placeholders/segments';
import type { FlatTemplate } from '../../placeholders/template';
import { withinTolerance } from '../../tree/numbers';
import type { Kind, Wildcards } from './kind';

function wildcardsIn(value: string, markers: Markers, origin: Origin, tolerance: number | null): Wildcards {
  const segmentsOf = (marked: string): Segment[] =>
    markers
      .split(marked)
      .map((piece) => (typeof piece === 'string' ? piece : { label: piece.label, accepts: piece.compile() }));
  const tolerant = (part: Segment): Segment =>
    typeof part === 'string' && tolerance !== null && /\d/.test(part)
      ? { label: part, accepts: (text) => withinTolerance(part, text, tolerance) }
      : part;
  const template: FlatTemplate = { parts: [''], holes: [] };
  for (const piece of markers.split(value.trim())) {
    if (typeof piece === 'string' || piece.keyword !== null) {
      template.parts[template.parts.length - 1] += typeof piece === 'string' ? piece : piece.label;
    } else {
      template.holes.push({ label: piece.label, accepts: (text) => piece.compile()(text, true) });
      template.parts.push('');
    }
  }
  return {
    origin,
    segmentsOf,
    accepts: (marked, actual) => matchesSegments(segmentsOf(marked).map(tolerant), actual),
    asTemplate: () => ({ [TEMPLATE]: template }),
  };
}

export interface KindPattern extends Pick<Marks, 'withLabels'> {
  readonly pattern: Pattern;
  readonly reader?: Reader;
}

/** The pattern of a control's value when it is read as `kind`, or `undefined` if its pattern as plain text will do. */
export function patternAs(
  kind: Kind,
  marked: string,
  { pattern, withLabels }: Marks,
  markers: Markers,
  [control, test]: readonly Origin[],
  tolerance: number | null,
): KindPattern | undefined {
  // A placeholder for the whole value decides alone, whatever the kind.
  if (!withLabels) return undefined;
  const testOf = (value: string): ((actual: string) => boolean) | undefined =>
    kind.withWildcards?.(value, wildcardsIn(value, markers, control, tolerance));
  const asKind = testOf(marked);
  if (!asKind) return undefined;
  if (!kind.hasParts) return { pattern: (value, written) => pattern!(value, written) || asKind(value), withLabels };

  const withMarkers = (labelled: string): string =>
    [...marked.matchAll(HOLE_MARKER)].reduce(
      (text, [marker]) => text.replace(labelOf(markers.split(marker)), marker),
      labelled,
    );
  const template = wildcardsIn(marked, markers, control, tolerance).asTemplate();
  return {
    pattern: asKind,
    // A report would place the wildcards' labels as in plain text, where they might cover the parts that differ.
    withLabels: (value) => (testOf(withMarkers(withLabels(value)))?.(value) ? withLabels(value) : value),
    reader: {
      tolerance: undefined,
      agree: (_, actual) => asKind(actual),
      differences: (_, actual) =>
        (kind.canonical(actual, test) !== undefined && kind.differences?.(template, actual)) || [],
    },
  };
}
