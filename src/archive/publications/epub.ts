// What is special in an EPUB: its chapters are XML, and its writer makes up an identifier and notes the time.
import type { TreeEdit } from '../../normalize/rules';
import type { Both } from '../../report/sides';
import { attributeValue, isElement, type TreeNode } from '../../tree/node';
import { forEachParent, forEachValue, textOf } from '../../tree/walk';
import { orElse, withParts, type Archive, type Part } from '../archive';
import { maskDate } from '../edits';
import { decoded, resolveTarget } from '../links';
import { isHtmlName, scan } from '../markup';

const OPF = '{http://www.idpf.org/2007/opf}';
const DC = '{http://purl.org/dc/elements/1.1/}';
const UUID = /^(\s*(?:urn:)?(?:uuid:)?)([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\s*$/i;

export function isBook({ parts }: Archive): boolean {
  const type = parts.get('mimetype');
  const isBookType = (bytes: Uint8Array): boolean =>
    String.fromCharCode(...bytes.subarray(0, 16)) === 'application/epub';
  return parts.has('META-INF/container.xml') || (!!type && orElse(false, () => isBookType(type.bytes())));
}

/** Visits the elements of the book's package documents. A broken one is reported where it is compared. */
function scanPackage({ parts }: Archive, visit: (element: TreeNode, part: Part) => void): void {
  for (const part of parts.values())
    if (part.name.endsWith('.opf')) orElse(null, () => scan(part, (element) => visit(element, part)));
}

/** Reading systems parse a chapter as XML even if its name ends in `.html`, unless the manifest says that it is HTML. */
export function withXhtmlAsXml(books: Both<Archive>): Both<Archive> {
  const [control, test] = books.map((book) => {
    const types = new Map<string, string | undefined>();
    scanPackage(book, (element, { name }) => {
      const href = element.name.expanded === `${OPF}item` && attributeValue(element, 'href');
      if (href) types.set(resolveTarget(decoded(href), name), attributeValue(element, 'media-type'));
    });
    const isXhtml = ({ name }: Part): boolean =>
      types.get(name) === 'application/xhtml+xml' || (isHtmlName(name) && types.get(name) !== 'text/html');
    return withParts(
      book,
      [...book.parts.values()].map((part) => (isXhtml(part) ? { ...part, language: 'xml' } : part)),
    );
  });
  return [control, test];
}

/** For each identifier of a book, the UUID that it is, if it is one. */
function uuidsOf(book: Archive): (string | undefined)[] {
  const uuids: (string | undefined)[] = [];
  scanPackage(book, (element) => {
    if (element.name.expanded === `${DC}identifier`) uuids.push(UUID.exec(textOf(element))?.[2]);
  });
  return uuids;
}

/** Any other date of a book is that of its publication. */
function isDateOfWriting(element: TreeNode): boolean {
  const name = element.name.expanded;
  if (name === `${OPF}meta`) return attributeValue(element, 'property') === 'dcterms:modified';
  const event = element.attributes.find((each) => each.name.expanded === `${OPF}event`);
  return name === `${DC}date` && event?.value === 'modification';
}

/** For the package document and the table of contents: masks the date of writing, and renames made-up identifiers. */
export function bookEdit([{ name }]: Both<Part>, books: Both<Archive>): TreeEdit | undefined {
  if (!/\.(opf|ncx)$/.test(name)) return undefined;
  return (document, side) => {
    const [own, other] = (side === 'control' ? books : books.toReversed()).map(uuidsOf);
    forEachParent(document, (element) => isElement(element) && isDateOfWriting(element) && maskDate(element));
    forEachValue(document, (node) => {
      const uuid = UUID.exec(node.value)?.[2];
      const index = uuid ? own.indexOf(uuid) : -1;
      // An ISBN that became a UUID shows as it was written.
      if (other[index] !== undefined) node.value = node.value.replace(uuid!, `[uuid${index + 1}]`);
    });
  };
}
