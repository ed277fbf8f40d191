import { firstRepair } from '../input/html/repairs';
import type { Loaded } from '../input/load';
import type { Language } from '../tree/node';
import { visible } from '../tree/visible-text';

/** Names the first thing that a browser would repair in HTML. One unclosed tag can explain many differences. */
export function repairNotes({ content, origin }: Loaded, language: Language): string[] {
  const repair = language === 'html' && content.kind === 'text' ? firstRepair(content.text, origin) : undefined;
  if (!repair) return [];
  const { fault, position } = repair;
  const place = `line ${position.line}:${position.column}${origin.file === null ? '' : ` of ${origin.file}`}`;
  return [visible(`Note: the received HTML needed repair, first at ${place}: ${fault.reason}. ${fault.fix}`)];
}

/** Adds that note to a failure's message, unless it is there already, as it is after a list of differences. */
export function withRepairNote<Failure extends { readonly message: string }>(
  failure: Failure,
  received: Loaded,
  language: Language,
): Failure {
  const notes = repairNotes(received, language).filter((note) => !failure.message.includes(note));
  return { ...failure, message: [failure.message, ...notes].join('\n\n') };
}
