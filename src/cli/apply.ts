import { assertionSettings } from '../api/compare';
import { patched } from '../api/patches/apply';
import { firstDifferentByte } from '../archive/archive';
import { XmlUsageError } from '../errors';
import { encodingOf } from '../input/decode';
import { decodeAs } from '../input/encodings';
import { visible } from '../tree/visible-text';
import { ALIKE, type Command } from './command';
import { encoderOf } from './encoder';
import { write } from './output';
import { limitsOf, readInRole } from './sources';

/** Prints a file with a patch applied. All that the patch does not touch keeps its bytes. */
export async function apply(command: Command): Promise<number> {
  const limits = limitsOf(command);
  const patch = await readInRole(command.files[0], 'The patch', limits);
  const { name, bytes, input } = await readInRole(command.files[1], 'The document', limits);
  const encoding = bytes ? encodingOf(bytes, 'xml') : 'utf-8';
  const { has, encode } = encoderOf(encoding);
  const text = patched(input, patch.input, assertionSettings('xml', [command.options]), has);
  // Decoding and encoding again may change bytes: some encodings have shift states, or two codes for one character.
  if (has && firstDifferentByte(encode(decodeAs(bytes!, encoding, 'xml')!.text), bytes!) >= 0)
    throw new XmlUsageError(
      `${visible(name)} cannot be written back in ${encoding.toUpperCase()} as it is. Save it as UTF-8 first.`,
    );
  write(encode(text));
  return ALIKE;
}
