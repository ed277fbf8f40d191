import { WIDTH, type Tape } from '../../input/xml/tape';
import { isVerbatim } from '../../input/xml/verbatim';
import { givenContext } from '../../query/select';
import { XML_NAMESPACE } from '../../tree/names';
import { ATTRIBUTE, ELEMENT } from '../../tree/node';
import { compilePlainPath, type LineTest } from './plain-path';

/** `undefined` where dropping a node could change what the whitespace around it means. */
function pruned(tape: Tape, paths: readonly LineTest[]): Tape | undefined {
  const dropped = new Uint8Array(tape.length / WIDTH);
  const line: number[] = [];
  const tidied = new Set<number>();
  for (let record = WIDTH; record < tape.length;) {
    while (line.length > 0 && record >= tape.end(line[line.length - 1])) line.pop();
    const kind = tape.kind(record);
    let isSelected = false;
    if (kind === ELEMENT || kind === ATTRIBUTE) {
      line.push(record);
      for (let i = 0; i < paths.length && !isSelected; i++) isSelected = paths[i](tape, line);
      if (kind === ATTRIBUTE || isSelected) line.pop();
    }
    if (isSelected && kind === ATTRIBUTE && tape.name(record).uri === XML_NAMESPACE) return undefined;
    if (isSelected && kind === ELEMENT) {
      if (line.length === 0 || line.some((above) => isVerbatim(tape, above))) return undefined;
      tidied.add(line[line.length - 1]);
    }
    if (isSelected) dropped[record / WIDTH] = 1;
    record = isSelected ? tape.next(record) : record + WIDTH;
  }
  // The texts beside a dropped element were indentation, and must not pass for a value once they stand alone.
  for (const parent of tidied) {
    for (let child = tape.firstChild(parent); child < tape.end(parent); child = tape.next(child))
      if (tape.isText(child)) dropped[child / WIDTH] = 1;
  }
  return tape.without((record) => dropped[record / WIDTH] === 1);
}

/** Both tapes without what the paths select, or `undefined` if that is not sure to be what `ignore` leaves. */
export function withoutIgnored(
  tapes: readonly [control: Tape, test: Tape],
  paths: readonly string[],
  namespaces: Readonly<Record<string, string>>,
): [control: Tape, test: Tape] | undefined {
  // The first binding of a prefix counts, and the control's before the test's.
  const declared = tapes
    .flatMap(({ declarations }) => [...declarations.values()].flatMap((each) => [...each]))
    .reverse();
  const context = givenContext(
    namespaces,
    'lenient',
    declared.filter(([prefix]) => prefix !== ''),
  );
  const tests = paths.flatMap((path) => compilePlainPath(path, context) ?? []);
  const control = tests.length === paths.length ? pruned(tapes[0], tests) : undefined;
  const test = control && pruned(tapes[1], tests);
  return test && [control, test];
}
