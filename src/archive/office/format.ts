import type { TreeEdit } from '../../normalize/rules';
import type { Both } from '../../report/sides';
import { orElse, type Archive, type Part } from '../archive';
import type { Fallback, Format, FormatRules, Pair } from '../format';
import { rootOf } from '../markup';
import { captionerOf, captionOfWhole } from './captions';
import type { CellEdit } from './excel/cell-edit';
import { noteDecimals, styleWords, type StyleList } from './excel/styles';
import { typesOfChangedCells } from './excel/cells';
import { editPart } from './edit';
import { plainFontsOf } from './fonts';
import type { Page } from './outline';
import { openPackages } from './package';
import { lonePagesOf } from './pages';
import { isBareList, sourceName } from './relationships';
import { Resolver } from './resolver';
import { resolveRow } from './excel/rows';
import { ShiftEdit } from './excel/shift-edit';
import { shiftsIn } from './excel/shifts';
import { keyAt } from './excel/shared-strings';
import { CONTENT_TYPES, isContentTypes } from './vocabulary';

export function isOfficePackage({ parts }: Archive): boolean {
  return [...parts.keys()].some(isContentTypes);
}

/** Whether a `.rels` part that has no partner says nothing that other differences do not. */
function isNeedless(resolver: Resolver, side: number, name: string): boolean {
  const source = sourceName(name);
  const relationships = source !== undefined && resolver.packages[side].relationships.get(source);
  if (!relationships) return false;
  const partner = resolver.partners[side].get(source);
  if (partner === undefined && resolver.isLone(side, source)) return true;
  if (!orElse(false, () => isBareList(rootOf(resolver.packages[side].parts.get(name)!)))) return false;
  if (partner === undefined) return relationships.length === 0;
  return !resolver.lacksRelationships(1 - side, partner) && relationships.every(resolver.accountedFor(side, source));
}

function pairsOf(resolver: Resolver, lonePages: Both<ReadonlySet<Page>>): Pair[] {
  const { packages, partners } = resolver;
  const comesWithPage = (side: number, name: string): boolean => {
    const owner = packages[side].outline.owners.get(name);
    return owner !== undefined && owner.part !== name && lonePages[side].has(owner);
  };
  const [missing, extra] = packages.map(({ parts }, side) =>
    [...parts.values()].filter(
      ({ name }) => !partners[side].has(name) && !isNeedless(resolver, side, name) && !comesWithPage(side, name),
    ),
  );
  const paired = [...packages[0].parts.values()].filter(({ name }) => partners[0].has(name));
  const fonts = packages.map(plainFontsOf);
  const withPartner = (control: Part): Pair => {
    const test = packages[1].parts.get(partners[0].get(control.name)!)!;
    const [left, right] = [fonts[0].get(control.name), fonts[1].get(test.name)];
    return left && right ? [left, right] : [control, test];
  };
  return [
    ...paired.map(withPartner),
    ...missing.map((part): Pair => [part, null]),
    ...extra.map((part): Pair => [null, part]),
  ];
}

function isSettled(resolver: Resolver, control: Part, test: Part, sameBytes: boolean): boolean {
  const { packages, guids } = resolver;
  if (control === packages[0].stringsPart && test === packages[1].stringsPart) {
    const hasSpares = packages.some(({ strings }) => strings.keys.some((key) => resolver.isSpare(key)));
    const [left, right] = packages.map(({ strings }) => strings.bareRoot);
    return sameBytes || (!hasSpares && left !== null && left === right);
  }
  if (!sameBytes || control.name === CONTENT_TYPES || sourceName(control.name) !== undefined) return false;
  const survey = packages[0].surveyOf(control.name);
  const meanings = [resolver.meaningsIn(0, control.name), resolver.meaningsIn(1, test.name)];
  const strings = [resolver.stringsOf(0), resolver.stringsOf(1)];
  const { styles } = resolver;
  const hasSameStyle = (list: StyleList, index: string): boolean =>
    !styles || styleWords(styles[0], list, index) === styleWords(styles[1], list, index);
  return (
    [...survey.styles].every(([list, indexes]) => [...indexes].every((index) => hasSameStyle(list, index))) &&
    [...survey.references].every((id) => meanings[0].get(id) === meanings[1].get(id)) &&
    survey.indexes.every((index) => keyAt(strings[0], index) === keyAt(strings[1], index)) &&
    survey.guids.every(({ id }) => guids[0].get(id) === guids[1].get(id))
  );
}

/** What only one side has, and what renumbers the rest. */
interface Insertions {
  /** `undefined` if there are none. */
  readonly pages: Both<ReadonlySet<Page>> | undefined;
  readonly shift: ShiftEdit | undefined;
}

function editOf(resolver: Resolver, pair: Both<Part>, { pages, shift }: Insertions): TreeEdit {
  const surveys = pair.map(({ name }, side) => resolver.packages[side].surveyOf(name));
  const omitsDefault = surveys.some(({ styles }) => styles.get('cellXfs')?.has(''));
  const cells = [0, 1].map((side): CellEdit => ({
    strings: resolver.stringsOf(side),
    styles: resolver.styles?.[side],
    omitsDefault,
    side,
    shift,
  }));
  const edit: TreeEdit = (document, role, borrow) => {
    const side = role === 'control' ? 0 : 1;
    editPart(document, { resolver, side, name: pair[side].name, cells: cells[side], lonePages: pages?.[side], borrow });
  };
  const onTape: TreeEdit['onTape'] = (tape, element, role) =>
    resolveRow(tape, element, cells[role === 'control' ? 0 : 1]);
  return Object.assign(edit, { onTape });
}

/** Word, Excel and PowerPoint files: parts pair by their relationships, and references are compared by what they lead to. */
export function officeFormat(archives: Both<Archive>, rules: FormatRules): Format {
  const { packages, survey } = openPackages(archives, rules.standingOf);
  const resolver = new Resolver(packages, rules);
  const lonePages = lonePagesOf(resolver);
  const pages = lonePages.some(({ size }) => size > 0) ? lonePages : undefined;
  const shifts = shiftsIn(resolver, rules.usesFallback);
  const bySheet = new Map([...shifts.values()].map((shift) => [shift.pages[0].sheet!.toLowerCase(), shift]));

  const fallbackOf = (pair: Both<Part>, sameBytes: boolean): Fallback | undefined => {
    // Options may forgive all that differs between two lists of styles. The indexes into them then count as written.
    if (resolver.styles && pair[0] === packages[0].stylesPart && !sameBytes)
      return { edit: noteDecimals, mostDifferences: 0, isByPosition: true };
    // Rows may only seem to have moved, if options forgive their values.
    const shift = shifts.get(pair[0].name);
    return (
      shift && { edit: editOf(resolver, pair, { pages, shift: undefined }), mostDifferences: shift.blocks.length - 1 }
    );
  };

  return {
    pairs: pairsOf(resolver, lonePages),
    prefixesOf: (part) => survey(part).prefixes,
    changes: [...shifts.values()].flatMap(({ changes }) => changes),
    planFor(control, test, sameBytes) {
      const pair = [control, test] as const;
      const own = shifts.get(packages[0].outline.owners.get(control.name)?.part ?? '');
      const shift = shifts.size > 0 ? new ShiftEdit(pair, own, bySheet) : undefined;
      // Where rows have moved, a reference to them must change too.
      const mustChange = shift !== undefined && control !== packages[0].stringsPart;
      return {
        edit: editOf(resolver, pair, { pages, shift }),
        isSettled: !mustChange && isSettled(resolver, control, test, sameBytes),
        fallback: fallbackOf(pair, sameBytes),
        captionOf: captionerOf(resolver, pair, shift),
        sideEffectsIn: typesOfChangedCells,
      };
    },
    standingOf: ([control, test]) => resolver.standing(control ? 0 : 1, (control ?? test)!.name),
    captionOfWhole: (pair) => captionOfWhole(resolver, pair),
  };
}
