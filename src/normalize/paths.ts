import { XmlUsageError } from '../errors';
import { forEachParentOnceBuilt, isUnbuilt } from '../input/xml/lazy';
import type { PathContext } from '../query/name-test';
import { compileSelection, pathContext } from '../query/select';
import { CDATA, isElement, type TreeNode } from '../tree/node';
import { selectAsNamesake, selectInEveryPlace, selectInRows } from './in-place';
import { joinText } from './join-text';
import { isByName, PATH_RULES, Selected, type PathRule, type PathSettings } from './path-rules';
import { withTestNamespaces } from './piece/open-names';
import { liesIn, selectTargets } from './piece/targets';
import { misleadsInPrint } from './print-paths';
import type { NormalizeRules, PrepareRules } from './rules';

/** A path that had no effect on either document. */
export interface IdlePath {
  readonly option: string;
  readonly path: string;
  /** Above 0 only for `ignoreOrder`, if it selected nodes that have no child elements. */
  readonly selected: number;
}

/** What the options that take paths have selected. */
export interface Selection {
  readonly selected: Selected;
  /** The elements of the test that `at` or `each` selects. */
  readonly targets?: readonly TreeNode[];
  readonly idle: readonly IdlePath[];
}

/** One path of one option. */
interface GivenPath {
  readonly option: string;
  readonly path: string;
  readonly rule: Omit<PathRule<never>, 'apply'>;
  readonly apply: (node: TreeNode, into: Selected) => void;
}

function pathsOf<Key extends keyof PathSettings>(key: Key, settings: PathSettings): GivenPath[] {
  const rule = PATH_RULES[key];
  return settings[key].flatMap((entry: PathSettings[Key][number]): GivenPath | [] => {
    const path = rule.pathIn ? rule.pathIn(entry) : entry;
    if (typeof path !== 'string') return [];
    return { option: rule.option ?? key, path, rule, apply: (node, into) => rule.apply(node, into, entry) };
  });
}

function givenPaths(settings: PathSettings): GivenPath[] {
  return (Object.keys(PATH_RULES) as (keyof PathSettings)[]).flatMap((key) => pathsOf(key, settings));
}

/** Whether some option must see the documents as they were written. */
export function hasPaths(rules: NormalizeRules): boolean {
  return (rules.at ?? rules.each) !== null || givenPaths(rules).length > 0;
}

/** Makes the function that gives what a path selects in all the documents. */
function selector(
  documents: readonly TreeNode[],
  targets: readonly TreeNode[] | undefined,
  rules: PrepareRules,
  context: PathContext,
): (given: GivenPath) => TreeNode[] {
  const [control, test] = documents;
  const inPlace = rules.isStored && control.children.filter(isElement).length > 1 ? selectInRows : selectInEveryPlace;
  return ({ path, rule }) => {
    const select = compileSelection(path, context);
    if (rule.isForTemplate) return select(control);
    if (test && rules.isStored && misleadsInPrint(path, rules)) return select(test);
    if (!rules.isPiece || !test) return documents.flatMap((document) => select(document));
    const inControl = (): TreeNode[] => {
      if (!rules.within) return inPlace(targets!, control, select);
      // Without its root, what is looked for would be found anywhere.
      const keepsRoot = rule.dropsTags;
      const asNamesake = selectAsNamesake(targets ?? [test], control, select, isByName(path));
      return [...new Set([...select(control), ...asNamesake.filter(({ parent }) => !keepsRoot || parent !== control)])];
    };
    const namesNamespace = path.includes(':') || context.elementNamespace !== undefined;
    return [
      ...(namesNamespace ? withTestNamespaces(control, targets?.[0] ?? test, inControl) : inControl()),
      ...select(test),
    ];
  };
}

/**
 * Marks or gathers the nodes that the path options select. It runs on the documents as they were written, so that a
 * path means what it would in any other tool.
 */
export function applyPaths(documents: readonly TreeNode[], rules: PrepareRules): Selection {
  return applyGiven(givenPaths(rules), documents, rules);
}

/** The same for a document that is to be printed. */
export function applyPrintPaths(document: TreeNode, rules: PrepareRules): Selection {
  const paths = givenPaths(rules).filter(({ rule }) => !rule.skipsPrints);
  return applyGiven(paths, [document], rules);
}

function applyGiven(paths: readonly GivenPath[], documents: readonly TreeNode[], rules: PrepareRules): Selection {
  const selected = new Selected();
  if (paths.length === 0 && (rules.at ?? rules.each) === null) return { selected, idle: [] };
  for (const document of rules.joinCdata ? documents : []) {
    forEachParentOnceBuilt(document, (parent) => {
      if (parent.children.some(({ kind }) => kind === CDATA)) parent.children = joinText(parent.children, true);
    });
  }
  const context = pathContext(documents, rules.namespaces, rules.ignoreNamespaces);
  const targets = keptTargets(documents.at(-1)!, rules, context);
  const select = selector(documents, targets, rules, context);
  const idle: IdlePath[] = [];
  for (const given of paths) {
    const { option, path, rule, apply } = given;
    if (rule.isForTemplate && !rules.structure) continue;
    const nodes = select(given);
    if (!nodes.some(rule.actsOn ?? (() => true))) idle.push({ option, path, selected: nodes.length });
    for (const node of nodes) {
      // The shortcut proves an unbuilt element by the tape alone, and would overlook this rule.
      if (isUnbuilt(node)) node.build();
      apply(node, selected);
    }
  }
  if (targets?.some((target) => selected.wrappers.has(target))) throw targetIsDropped('unwrap');
  return { selected, targets, idle };
}

function targetIsDropped(option: string): XmlUsageError {
  return new XmlUsageError(`The option ${option} drops the very element that is to be compared.`);
}

/** The targets that `ignore` leaves. */
function keptTargets(test: TreeNode, rules: NormalizeRules, context: PathContext): TreeNode[] | undefined {
  const targets = selectTargets(test, rules, context);
  if (!targets) return undefined;
  const ignored = new Set(rules.ignore.flatMap((path) => compileSelection(path, context)(test)));
  const kept = targets.filter((target) => !liesIn(target, (node) => ignored.has(node)));
  if (kept.length === 0) throw targetIsDropped('ignore');
  return kept;
}
