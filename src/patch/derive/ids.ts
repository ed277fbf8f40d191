import type { Findings } from '../../compare/findings';
import { holdersIn, idNamesIn } from '../../compare/ids/renaming';
import { withIds, writtenId } from '../../marks/ids';
import { marksOf } from '../../marks/marks';
import { cached } from '../../tree/maps';
import { documentOf, type TreeNode } from '../../tree/node';

/**
 * With `generatedIds`, a value that is copied from the test must use the control's names for its ids. A new id keeps
 * its name, unless the control already uses that name.
 */
export function idTranslator({ top, renamedIds = new Map() }: Findings): (test: TreeNode) => string | undefined {
  const names = new Map([...renamedIds].map(([control, test]) => [test, control]));
  const [ofControl, ofTest] = [top.control, top.test].map((node) => new Set(idNamesIn(holdersIn(documentOf(node)))));
  const newName = (name: string): string => {
    let free = name;
    for (let number = 2; ofControl.has(free) || (free !== name && ofTest.has(free)); number++)
      free = `${name}${number}`;
    ofControl.add(free);
    return free;
  };
  return (node) => {
    const { ids } = marksOf(node);
    const translated = ids?.names.map((name) => cached(names, name, newName));
    return translated?.some((name, i) => name !== ids!.names[i]) ? withIds(ids!, translated.map(writtenId)) : undefined;
  };
}
