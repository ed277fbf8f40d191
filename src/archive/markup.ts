// Tells which parts are XML or HTML, and reads them.
import { inputOf } from '../input/input';
import { load, type Loaded } from '../input/load';
import { allowedBy, WHOLE_DOCUMENT, type ReadingOptions } from '../input/reading-options';
import { readXml } from '../input/xml/reader';
import { parse } from '../run/parse';
import { addTo } from '../tree/maps';
import { NameTable } from '../tree/names';
import { isElement, NO_NODES, type Language, type TreeNode } from '../tree/node';
import { contentOfPart, sameBytes, type Part } from './archive';
import { crc32 } from './zip/crc32';

const XML_ENDING =
  /\.(xml|rels|vml|svg|xhtml|opf|ncx|smil|xsd|xslt?|wsdl|rss|atom|rdf|kml|gpx|xlf|xliff|xaml|resx|nuspec|pom)$/i;
const DECLARATION = /^(\xef\xbb\xbf)?<\?xml\s/;

/** macOS adds `__MACOSX/._a.xml` to a zip of `a.xml`. It holds the file's attributes, and starts with these bytes. */
const APPLE_DOUBLE = '\0\x05\x16\x07';

export function isHtmlName(name: string): boolean {
  return /\.html?$/i.test(name);
}

/** Known by its name, or else by its XML declaration. `null` for a part that is compared as bytes. */
export function languageOf(part: Part): Language | null {
  // OpenDocument files hold empty parts whose names end in .xml.
  if (part.isLink || part.bytes().length === 0) return null;
  const start = String.fromCharCode(...part.bytes().subarray(0, 9));
  if (start.startsWith(APPLE_DOUBLE) || /(^|\/)__MACOSX\/(.*\/)?\._/.test(part.name)) return null;
  if (part.language) return part.language;
  if (isHtmlName(part.name)) return 'html';
  return XML_ENDING.test(part.name) || DECLARATION.test(start) ? 'xml' : null;
}

export function loadPart(part: Part, language: Language): Loaded {
  const { side, limits } = part.origin;
  return load(inputOf(contentOfPart(part)), side, language, limits);
}

export function textOfPart(part: Part, language: Language): string {
  const { content } = loadPart(part, language);
  return (content as Extract<typeof content, { kind: 'text' }>).text;
}

function read(part: Part, options: ReadingOptions, onClose: ((parent: TreeNode) => void) | null): TreeNode {
  const { origin } = part;
  return readXml(textOfPart(part, 'xml'), {
    origin,
    names: new NameTable(),
    ...allowedBy(options),
    fill: null,
    onClose,
  });
}

/** The root element of an XML part, as it was written. */
export function rootOf(part: Part): TreeNode {
  return read(part, WHOLE_DOCUMENT, null).children.find(isElement)!;
}

/**
 * Reads an XML part in little memory. `visit` is called for each element at its end tag, and can see its attributes,
 * its texts and its ancestors. The element is then emptied, so the document that is returned has no content.
 */
export function scan(part: Part, visit?: (element: TreeNode) => void, options = WHOLE_DOCUMENT): TreeNode {
  return read(part, options, (parent) => {
    if (isElement(parent)) visit?.(parent);
    parent.children = parent.attributes = NO_NODES;
  });
}

/** Throws if an HTML part cannot be read. */
export function checkHtml(part: Part): void {
  parse(loadPart(part, 'html'), 'html');
}

/** Makes `learn` run once for all parts that have the same bytes. */
export function oncePerContent<Facts>(learn: (part: Part) => Facts): (part: Part) => Facts {
  const byChecksum = new Map<number, Part[]>();
  const known = new Map<Part, Facts>();
  return (part) => {
    if (known.has(part)) return known.get(part)!;
    const checksum = crc32(part.bytes());
    const twin = byChecksum.get(checksum)?.find((other) => sameBytes(part, other));
    known.set(part, twin ? known.get(twin)! : learn(part));
    if (!twin) addTo(byChecksum, checksum, part);
    return known.get(part)!;
  };
}
