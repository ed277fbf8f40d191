// What LibreOffice and other writers of OpenDocument files vary between two runs.
import { allowAnyOrder } from '../../marks/content';
import type { TreeEdit } from '../../normalize/rules';
import type { Both } from '../../report/sides';
import { isElement, type TreeNode } from '../../tree/node';
import { forEachParent, textOf } from '../../tree/walk';
import type { Part } from '../archive';
import { inTurn, maskDate, maskNumber } from '../edits';
import { labelsOf, type Use } from '../labels';
import { rootOf, textOfPart } from '../markup';
import { hasNumberedFaces, renumberFaces } from './font-faces';

export const ODF = 'urn:oasis:names:tc:opendocument:xmlns';

const DATES = [`{${ODF}:meta:1.0}creation-date`, '{http://purl.org/dc/elements/1.1/}date'];
const SESSION_NUMBERS = ['Rsid', 'RsidRoot'];
/** LibreOffice gives such a name to a comment on a range of text, and repeats it where the range ends. */
const COMMENT_NAME = /^__Annotation__\d+_\d+$/;

export function odfAttribute(element: TreeNode, vocabulary: string, local: string): string | undefined {
  return element.attributes.find(({ name }) => name.expanded === `{${ODF}:${vocabulary}:1.0}${local}`)?.value;
}

const maskDates: TreeEdit = (document) =>
  forEachParent(document, (element) => {
    if (element.parent?.name.expanded === `{${ODF}:office:1.0}meta` && DATES.includes(element.name.expanded))
      maskDate(element);
  });

const maskSessionNumbers: TreeEdit = (document) =>
  forEachParent(document, (element) => {
    if (SESSION_NUMBERS.includes(odfAttribute(element, 'config', 'name') ?? '')) maskNumber(element);
  });

/** Pages name their master, and LibreOffice lists the masters in another order on each run. */
const freeMasters: TreeEdit = (document) =>
  forEachParent(
    document,
    (element) => element.name.expanded === `{${ODF}:office:1.0}master-styles` && allowAnyOrder(element),
  );

function commentsIn(part: Part): Use[] {
  const uses: Use[] = [];
  forEachParent(rootOf(part), (element) => {
    const id = element.name.expanded === `{${ODF}:office:1.0}annotation` && odfAttribute(element, 'office', 'name');
    if (id && COMMENT_NAME.test(id)) uses.push({ id, role: '', surroundings: textOf(element) });
  });
  return uses;
}

function renameComments(pair: Both<Part>): TreeEdit {
  let labels: Both<ReadonlyMap<string, string>> | undefined;
  return (document, side) => {
    labels ??= labelsOf([[commentsIn(pair[0]), commentsIn(pair[1])]], 'comment');
    const own = labels[side === 'control' ? 0 : 1];
    forEachParent(document.children.find(isElement)!, ({ attributes }) => {
      for (const attribute of attributes) attribute.value = own.get(attribute.value) ?? attribute.value;
    });
  };
}

export function documentEdit(pair: Both<Part>): TreeEdit | undefined {
  const [file] = /[^/]*$/.exec(pair[0].name)!;
  if (file === 'meta.xml') return maskDates;
  if (file === 'settings.xml') return maskSessionNumbers;
  if (file !== 'content.xml' && file !== 'styles.xml') return undefined;
  const texts = pair.map((part) => textOfPart(part, 'xml'));
  return inTurn([
    texts.every((text) => text.includes('__Annotation__')) ? renameComments(pair) : undefined,
    texts.every(hasNumberedFaces) ? renumberFaces : undefined,
    file === 'styles.xml' ? freeMasters : undefined,
  ]);
}
