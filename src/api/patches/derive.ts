import { unheard, type Mismatch } from '../../compare/recorder';
import { XmlParseError, XmlUsageError } from '../../errors';
import { SIDE_NAMES } from '../../input/limits';
import type { Loaded } from '../../input/load';
import { compareRules, prepareRules } from '../../options/rules';
import type { Settings } from '../../options/settings';
import { applyPatch } from '../../patch/apply/apply';
import { draftOf, type Manner, type PatchRules } from '../../patch/derive/draft';
import { mendings } from '../../patch/derive/mend';
import { rebindings } from '../../patch/derive/rebind';
import { Script } from '../../patch/write/script';
import { run, withinStack, type Run } from '../../run/run';
import { infoOf, isElement, type TreeNode } from '../../tree/node';
import { disarming } from '../snapshots/disarm';
import { parsed, spelledOut, written, type Written } from './documents';

/** Most patches take one round. Mending one difference can bring another to light, or fail to mend it. */
const ROUNDS = [
  { mayRebind: true, isGentle: true },
  { mayRebind: true, isGentle: true },
  { mayRebind: false, isGentle: true },
  { mayRebind: false, isGentle: false },
];

/** How often the elements that resist are given up and replaced, before the whole document is. */
const RETRIES = 3;

function noPatch(reason: string): XmlUsageError {
  return new XmlUsageError(`This comparison has no patch: ${reason}.`);
}

function checkHasPatch({ settings, stopped, differences }: Run): void {
  if (settings.language === 'html') throw noPatch('patches are for XML, and these documents were read as HTML');
  if (settings.within)
    throw noPatch('it is a search, so no one part of the received document stands for the expected one');
  if (settings.each !== null) throw noPatch('with the option each, one expected element stands for many');
  if (stopped) throw noPatch('a comparison controller stopped it, so not all differences are known');
  const inProlog = differences.find(({ comparison }) => /^XML_|DOCTYPE/.test(comparison.type));
  if (inProlog)
    throw noPatch(`no operation can change the XML declaration or the doctype. ${inProlog.comparison.toString()}`);
}

function asDocument(input: Loaded, settings: Settings): Written {
  try {
    return written(input, settings);
  } catch (error) {
    // It was read once already, so it is only well-formed as a fragment.
    if (!(error instanceof XmlParseError)) throw error;
    throw noPatch(
      `patches are for whole documents, with one root and every prefix declared, and the ${SIDE_NAMES[input.origin.side]} XML is not one`,
    );
  }
}

function patchRules(settings: Settings): PatchRules {
  const { prefixes, identical, strictTypes } = compareRules(settings);
  return {
    whitespace: prepareRules(settings).whitespace,
    prefixesCount: prefixes === 'compared' && (identical || strictTypes.includes('NAMESPACE_PREFIX')),
    unwraps: settings.unwrap.length > 0,
    literal: settings.placeholders ? disarming(settings.placeholders) : (value) => value,
  };
}

function scriptFor(...documents: readonly Written[]): Script {
  const infos = documents.map(({ tree }) => infoOf(tree));
  const version = infos.some(({ declaration }) => declaration.version === '1.1') ? '1.1' : '1.0';
  return new Script((prefix) => infos.some(({ prefixes }) => prefixes.has(prefix)), version);
}

/** `null` if the control cannot take the patch, as XML 1.0 cannot take a character of XML 1.1. */
function tryOut(script: Script, control: Written): Written | null {
  try {
    const [document, patch] = [control.text, script.toString()].map((text) => parsed(control, text).tree);
    return spelledOut(parsed(control, applyPatch(document, patch)));
  } catch (error) {
    if (error instanceof XmlUsageError || error instanceof XmlParseError) return null;
    throw error;
  }
}

/** Mends, applies and compares again. The patch is good if the last comparison, which it comes with, passes. */
function attempt(control: Written, test: Written, settings: Settings, isGivenUp: Manner['isGivenUp']): [Script, Run] {
  const rules = patchRules(settings);
  const script = scriptFor(control, test);
  let current = spelledOut(control);
  let result = run([current.input, test.input], settings);
  for (const { mayRebind, isGentle } of ROUNDS) {
    if (result.differences.length === 0) break;
    const draft = draftOf(current.tree, test.tree, result, { rules, isGentle, isGivenUp });
    const rebound = mayRebind ? rebindings(result.top, draft) : [];
    const edits = rebound.length > 0 ? rebound : mendings(result.top, draft);
    if (edits.length === 0) continue;
    for (const edit of edits) script.write(edit);
    const patched = tryOut(script, control);
    if (!patched) break;
    current = patched;
    result = run([current.input, test.input], settings);
  }
  return [script, result];
}

/** The outermost parents in the test that still differ in themselves or in a value. */
function resisting({ test, differences, inner }: Mismatch): TreeNode[] {
  return differences.length > 0 || !inner.every((each) => isElement(each.test)) ? [test] : inner.flatMap(resisting);
}

/** No patch is returned that has not been seen to work. */
function derive(control: Written, test: Written, settings: Settings): string {
  // Each attempt parses the test anew, so its nodes are known by their offsets. The document has none of its own.
  const keyOf = (node: TreeNode): number => (node.parent ? node.offset : -1);
  const givenUp = new Set<number>();
  for (let retries = 0; ; retries++) {
    const [script, { top, differences }] = attempt(
      control,
      test,
      settings,
      (node) => retries > RETRIES || givenUp.has(keyOf(node)),
    );
    if (differences.length === 0) return script.toString();
    if (retries > RETRIES)
      throw noPatch(
        `even the received nodes would not pass in the expected document. ${differences[0].comparison.toString()}`,
      );
    for (const node of resisting(top)) givenUp.add(keyOf(givenUp.has(keyOf(node)) ? (node.parent ?? node) : node));
  }
}

/** The patch that makes the control of a finished comparison pass. */
export function patchOf(finished: Run): string {
  checkHasPatch(finished);
  if (finished.differences.length === 0) return new Script(() => false, '1.0').toString();
  const settings = { ...unheard(finished.settings), listsFollowOns: true };
  return withinStack(settings, () => {
    const [control, test] = finished.inputs.map((input) => asDocument(input, settings));
    return derive(control, spelledOut(test), settings);
  });
}
