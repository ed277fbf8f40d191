import { firstRepair } from '../input/html/repairs';
import type { Loaded } from '../input/load';
import { visible } from '../tree/visible-text';

/** Names the first thing that a browser would repair in HTML. One unclosed tag can explain many differences. */
export function repairNotes({ content, origin }: Loaded): string[] {
  const repair = content.kind === 'text' ? firstRepair(content.text, origin) : undefined;
  if (!repair) return [];
  const { fault, position } = repair;
  const place = `line ${position.line}:${position.column}${origin.file === null ? '' : ` of ${origin.file}`}`;
  return [visible(`Note: the received HTML needed repair, first at ${place}: ${fault.reason}. ${fault.fix}`)];
}
