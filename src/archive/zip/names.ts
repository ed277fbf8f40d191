// Decodes the name of a zip entry.
import { fflate } from '../../platform/libraries';
import { crc32 } from './crc32';

/** The characters of the bytes from 0x80 on in code page 437, which a zip uses unless it says otherwise. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

function asUtf8(bytes: Uint8Array): string | undefined {
  const text = fflate().strFromU8(bytes);
  return text.includes('\uFFFD') ? undefined : text;
}

/** The field holds a version, the checksum of the name that it replaces, and the new name. A stale one does not count. */
function nameInField(written: Uint8Array, field: Uint8Array): string | undefined {
  if (field.length <= 5 || field[0] !== 1) return undefined;
  const checksum = new DataView(field.buffer, field.byteOffset + 1).getUint32(0, true);
  return checksum === crc32(written) ? asUtf8(field.subarray(5)) : undefined;
}

/**
 * `unicodePath` is the extra field 0x7075 of an entry without the UTF-8 flag. The zip tools of macOS and Linux write
 * UTF-8 without setting that flag, so a name is read as CP437 only if it is no valid UTF-8.
 */
export function decodeName(written: Uint8Array, unicodePath?: Uint8Array): string {
  return (
    (unicodePath && nameInField(written, unicodePath)) ??
    asUtf8(written) ??
    Array.from(written, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : CP437[byte - 0x80])).join('')
  );
}
