import type { Origin } from '../limits';
import { parseError, type Fault, type Refuse } from '../parse-error';
import { CUT_SHORT, endsInside, inEntity, type OpenElement } from './faults';
import { withHtmlAdvice } from './html-advice';
import type { Tape } from './tape';

/** Where the scan of one document stands, and how it is refused there. */
export class Cursor {
  /** The text in hand: the document's, or an entity's. */
  text: string;
  /** The name of the entity whose text is in hand. */
  entity: string | null = null;
  /** How many elements were open when the text in hand began. It must leave them so. */
  floor = 0;
  /** Where the text or markup that is being read starts in the document. It rests while an entity is read. */
  start = 0;
  readonly tape: Tape;
  readonly origin: Origin;

  constructor(tape: Tape, origin: Origin) {
    this.text = tape.text;
    this.tape = tape;
    this.origin = origin;
  }

  /** Refuses the document at an index of the text in hand, or else at `start`. */
  readonly refuse: Refuse = (fault, index) => {
    const offset = this.entity === null ? (index ?? this.start) : this.start;
    throw parseError(this.origin, withHtmlAdvice(fault, this.tape.text), this.tape.source, offset);
  };

  /** Refuses the syntax at `index`. If the text ends there, that is the cause. */
  malformed(fault: Fault, index: number): never {
    if (index >= this.text.length) this.endsEarly();
    return this.refuse(this.entity === null ? fault : inEntity(this.entity, fault.reason), index);
  }

  endsEarly(fault = CUT_SHORT, index = this.text.length - 1): never {
    const open = this.openElements();
    if (this.entity === null && open.length > 0) this.refuse(endsInside(open), this.text.length);
    if (this.entity === null) this.refuse(fault, index);
    const reason = open.length > 0 ? `it ends while <${open.at(-1)!.qname}> is open` : 'it ends inside markup';
    return this.refuse(inEntity(this.entity, reason));
  }

  /** The elements that the text in hand has opened and not closed, outermost first. */
  openElements(): OpenElement[] {
    const { tape } = this;
    return [...tape.outer, tape.current]
      .slice(this.floor + 1)
      .map((element) => ({ qname: tape.name(element).qname, ...tape.source.positionAt(tape.offset(element)) }));
  }
}
