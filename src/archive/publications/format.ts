// OpenDocument and EPUB files. Both are zips that name their type in a part called `mimetype`.
import type { TreeEdit } from '../../normalize/rules';
import type { Both } from '../../report/sides';
import type { Archive, Part } from '../archive';
import { inTurn } from '../edits';
import { plainFormat, type Format, type FormatRules } from '../format';
import type { WholeChange } from '../whole-parts';
import { bookEdit, isBook, withXhtmlAsXml } from './epub';
import { lineBreakEdit } from './line-breaks';
import { documentEdit } from './opendocument';
import { captionInDocument } from './opendocument-places';

const MIMETYPE = 'mimetype';

export function isPublication({ parts }: Archive): boolean {
  return [MIMETYPE, 'META-INF/manifest.xml', 'META-INF/container.xml'].some((name) => parts.has(name));
}

/** Programs tell the type of such a file from its first bytes, so `mimetype` must come first and be uncompressed. */
function misplacedMimetype(archives: Both<Archive>): WholeChange[] {
  const [control, test] = archives.map(({ parts }) => parts.get(MIMETYPE)?.entry);
  if (!control?.isFirst || control.isCompressed || !test || (test.isFirst && !test.isCompressed)) return [];
  const actual = `${test.isFirst ? 'the' : 'not the'} first entry, ${test.isCompressed ? '' : 'un'}compressed`;
  const notes = ['programs tell the type of the file from this entry'];
  return [{ part: MIMETYPE, verb: 'changed', expected: 'the first entry, uncompressed', actual, notes }];
}

export function publicationFormat(written: Both<Archive>, rules: FormatRules): Format {
  const { allowances, standingOf } = rules;
  const areBooks = written.some((archive) => isBook(archive));
  const archives = areBooks ? withXhtmlAsXml(written) : written;
  const editsOf = (pair: Both<Part>): (TreeEdit | undefined)[] =>
    allowances ? [lineBreakEdit(pair), documentEdit(pair), bookEdit(pair, archives)] : [];
  return {
    ...plainFormat(archives, rules),
    changes: standingOf(MIMETYPE) === 'compared' ? misplacedMimetype(archives) : [],
    planFor(control, test, sameBytes) {
      // A table of contents repeats the book's identifier, so it must change when that does.
      const isSettled = sameBytes && !control.name.endsWith('.ncx');
      return { edit: inTurn(editsOf([control, test])), isSettled, captionOf: areBooks ? undefined : captionInDocument };
    },
  };
}
