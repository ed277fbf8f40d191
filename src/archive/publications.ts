import type { TreeEdit } from '../normalize/rules';
import { attributeValue, type TreeNode } from '../tree/node';
import { forEachParent, textOf } from '../tree/walk';
import type { Archive, Part } from './archive';
import { maskDate } from './edits';

// OpenDocument and EPUB files. Both note when they were written, and both have a part that names their type.

const OFFICE_META = '{urn:oasis:names:tc:opendocument:xmlns:office:1.0}meta';
const CREATION_DATE = '{urn:oasis:names:tc:opendocument:xmlns:meta:1.0}creation-date';
const DATE = '{http://purl.org/dc/elements/1.1/}date';
const OPF = '{http://www.idpf.org/2007/opf}';

export function isPublication({ parts }: Archive): boolean {
  return ['mimetype', 'META-INF/manifest.xml', 'META-INF/container.xml'].some((name) => parts.has(name));
}

function isDateOfWriting(element: TreeNode): boolean {
  const name = element.name.expanded;
  if (element.parent?.name.expanded === OFFICE_META) return name === CREATION_DATE || name === DATE;
  if (name === `${OPF}meta`) return attributeValue(element, 'property') === 'dcterms:modified';
  // Any other date of a book is that of its publication.
  return (
    name === DATE &&
    element.attributes.some((each) => each.name.expanded === `${OPF}event` && textOf(each) === 'modification')
  );
}

const maskDates: TreeEdit = (document) =>
  forEachParent(document, (element) => isDateOfWriting(element) && maskDate(element));

export function publicationEdit({ name }: Part): TreeEdit | undefined {
  return /(^|\/)meta\.xml$|\.opf$/.test(name) ? maskDates : undefined;
}
