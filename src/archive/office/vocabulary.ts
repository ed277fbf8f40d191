import type { Name } from '../../tree/names';
import { attributeValue, ELEMENT, isElement, type TreeNode } from '../../tree/node';

// What the names in an Office Open XML package mean, in its transitional and its strict form.

export const CONTENT_TYPES = '[Content_Types].xml';
export const RELATIONSHIP_TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export function isContentTypes(name: string): boolean {
  return name.toLowerCase() === CONTENT_TYPES.toLowerCase();
}

const REFERENCES = [RELATIONSHIP_TYPES, 'http://purl.oclc.org/ooxml/officeDocument/relationships'];
const SPREADSHEET = [
  'http://schemas.openxmlformats.org/spreadsheetml/2006/main',
  'http://purl.oclc.org/ooxml/spreadsheetml/main',
];
const WORD = [
  'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  'http://purl.oclc.org/ooxml/wordprocessingml/main',
];
const SLIDES = [
  'http://schemas.openxmlformats.org/presentationml/2006/main',
  'http://purl.oclc.org/ooxml/presentationml/main',
];
const OFFICE = /^http:\/\/(schemas\.openxmlformats\.org|purl\.oclc\.org\/ooxml|schemas\.microsoft\.com\/office)\//;
const CORE_PROPERTIES = '{http://schemas.openxmlformats.org/package/2006/metadata/core-properties}coreProperties';

/** An attribute that holds the id of a relationship. */
export function isReference({ name, value }: TreeNode): boolean {
  if (name.uri === '' || value === '') return false;
  return REFERENCES.includes(name.uri) || name.expanded === '{urn:schemas-microsoft-com:office:office}relid';
}

export function isInSheet(name: Name, local: string): boolean {
  return name.local === local && SPREADSHEET.includes(name.uri);
}

export function isSpreadsheet({ uri }: Name): boolean {
  return SPREADSHEET.includes(uri);
}

export function isOffice({ uri }: Name): boolean {
  return OFFICE.test(uri);
}

export function isInText(name: Name, local: string): boolean {
  return name.local === local && WORD.includes(name.uri);
}

export function isInSlides(name: Name, local: string): boolean {
  return name.local === local && SLIDES.includes(name.uri);
}

export function isCell({ name }: TreeNode): boolean {
  return isInSheet(name, 'c');
}

/** The element of a cell that holds the index of a shared string. */
export function isStringIndex({ name, parent, children }: TreeNode): boolean {
  return isInSheet(name, 'v') && isCell(parent!) && attributeValue(parent!, 't') === 's' && !children.some(isElement);
}

/** An element whose whitespace is never indentation. */
export function holdsText({ name }: TreeNode): boolean {
  return ['t', 'v', 'instrText', 'delText'].includes(name.local) && OFFICE.test(name.uri);
}

/** Word numbers each session of editing, marks what was written in it, and lists the numbers in its settings. */
export function isSessionMark({ uri, local }: Name): boolean {
  return local.startsWith('rsid') && WORD.includes(uri);
}

const COMMENTS = ['comment', 'commentExtensible', 'cm', 'reply', 'threadedComment'];
const COMMENT_DATES = ['date', 'dateUtc', 'dt', 'created', 'dT'];

/** An element or attribute that says when the file or a comment was written. */
export function isDateOfWriting({ kind, name, parent }: TreeNode): boolean {
  const owner = parent!.name;
  if (kind !== ELEMENT)
    return COMMENTS.includes(owner.local) && COMMENT_DATES.includes(name.local) && OFFICE.test(owner.uri);
  return (
    owner.expanded === CORE_PROPERTIES && /^\{http:\/\/purl\.org\/dc\/terms\/\}(created|modified)$/.test(name.expanded)
  );
}

const GUID = /^(?=\{.*\}$|[^{}]*$)\{?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}?$/i;
/**
 * These name something that is defined elsewhere: a built-in table style, a class of control, a set of properties, a
 * theme, or a store of data. If a part of the file defines it after all, it is renamed with that definition.
 */
const FIXED_ID = /(style|class|cls|fmt|prog|storeItem)id$/i;
/** So do all the ids of a sensitivity label, an add-in or a family of themes. */
const FIXED_VOCABULARY = /mipLabelMetadata|webextension|metadata|thememl/;
/** These mean the same in every file: no id, and Word's stores of the core, extended and cover page properties. */
const BUILT_IN = [
  '00000000-0000-0000-0000-000000000000',
  '6C3C8BC8-F283-45AE-878A-BAB7291924A1',
  '6668398D-A668-4E3E-A5EB-62B293D839F1',
  '55AF091B-3C7A-41E3-B477-F2FDAA23CFDA',
];

export function isGuid(value: string): boolean {
  return value.length >= 36 && GUID.test(value);
}

/** The GUID that is the whole value of an attribute or an element. One in a text that readers see is only text. */
export function guidIn(node: TreeNode): string | undefined {
  const value = isElement(node) ? (node.children.length === 1 ? node.children[0].value : '') : node.value;
  if (!isGuid(value) || (isElement(node) && holdsText(node))) return undefined;
  return value.replace(/[{}]/g, '').toUpperCase();
}

/**
 * Whether an attribute or an element holds an id that the writer made up. One in a user's own XML is content, and the
 * `uri` of an extension says which extension it is.
 */
export function isMadeUpId(node: TreeNode, guid: string): boolean {
  const owner = (node.kind === ELEMENT ? node : node.parent!).name;
  const role = node.name.local === 'val' ? owner.local : node.name.local;
  const isId = /id$|^fontKey$/i.test(role) && !FIXED_ID.test(role) && !BUILT_IN.includes(guid);
  return isId && OFFICE.test(owner.uri) && !FIXED_VOCABULARY.test(owner.uri);
}

/** The attribute that gives an axis of a chart its number, or refers to an axis by it. */
export function isAxisId({ name, parent, value }: TreeNode): boolean {
  const owner = parent!.name;
  return (
    name.local === 'val' && ['axId', 'crossAx'].includes(owner.local) && OFFICE.test(owner.uri) && /^-?\d+$/.test(value)
  );
}

/** PowerPoint's counterpart to Word's marks of editing: a random number that changes with each edit of a shape. */
export function isModificationId({ name, parent }: TreeNode): boolean {
  return name.local === 'val' && parent!.name.local === 'modId' && OFFICE.test(parent!.name.uri);
}

/** The name of a drawing. Some writers put the name of its image there. */
export function isDrawingName({ name, parent }: TreeNode): boolean {
  return name.qname === 'name' && ['docPr', 'cNvPr'].includes(parent!.name.local) && OFFICE.test(parent!.name.uri);
}

/** The text of the field that shows the number of a slide. */
export function isSlideNumber({ name, parent }: TreeNode): boolean {
  return name.local === 't' && parent!.name.local === 'fld' && attributeValue(parent!, 'type') === 'slidenum';
}
