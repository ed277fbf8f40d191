// The rows on archives.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateRawSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { megabytes, milliseconds, table, times } from './figures.mjs';
import { HEAP_CAP, inTurns } from './jobs.mjs';

const ROWS = [10_000, 100_000];
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function relationships(targets) {
  const entries = Object.entries(targets).map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${TYPES}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${entries.join('')}</Relationships>`;
}

/** Five cells a row, two of them shared strings, which are numbered in the order of their first use. */
function workbook(count, { changedRow = -1, insertedRow = Infinity } = {}) {
  const strings = new Map();
  const text = (cell, value) => {
    if (!strings.has(value)) strings.set(value, strings.size);
    return `<c r="${cell}" t="s"><v>${strings.get(value)}</v></c>`;
  };
  const rows = Array.from({ length: count + (insertedRow < count ? 1 : 0) }, (_, i) => {
    const n = i + 1;
    const order = i === insertedRow ? 0 : i > insertedRow ? i : n;
    const region = i === changedRow ? 'Nowhere' : `Region ${order % 50}`;
    const texts = text(`A${n}`, `Order ${order}`) + text(`B${n}`, region);
    const numbers = `<c r="C${n}"><v>${order % 17}</v></c><c r="D${n}"><v>${(order % 997) / 4}</v></c>`;
    return `<row r="${n}">${texts}${numbers}<c r="E${n}"><f>C${n}*D${n}</f></c></row>`;
  });
  const parts = {
    '[Content_Types].xml': '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${TYPES}"><sheets><sheet name="Orders" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'sheet1.xml', sharedStrings: 'sharedStrings.xml' }),
    'xl/sheet1.xml': `<worksheet xmlns="${MAIN}"><sheetData>${rows.join('')}</sheetData></worksheet>`,
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${[...strings.keys()].map((each) => `<si><t>${each}</t></si>`).join('')}</sst>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}

/** A zip whose one entry inflates to 2 GiB of zeros, and says that it has `declared` bytes. */
function bomb(declared) {
  const mebibyte = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array(2048).fill(mebibyte), deflateRawSync('')]);
  const zip = Buffer.from(zipSync({ 'zeros.bin': packed }, { level: 0 }));
  // The method and the size, in the entry's own header and in the directory.
  for (const at of [8, zip.lastIndexOf('PK\x01\x02') + 10]) {
    zip.writeUInt16LE(8, at);
    zip.writeUInt32LE(declared, at + 14);
  }
  return zip;
}

export function archives(folder) {
  const saved = (name, bytes) => (writeFileSync(join(folder, name), bytes), join(folder, name));
  const once = (...args) => inTurns([{ key: 0, args, rounds: 1 }]).get(0);
  const books = ROWS.map((count) => [
    saved(`${count}`, workbook(count)),
    saved(`${count}-changed`, workbook(count, { changedRow: 100 })),
    saved(`${count}-inserted`, workbook(count, { insertedRow: 100 })),
  ]);
  table(
    'Two workbooks: time and added memory',
    ['case', ...ROWS.map((count) => `${count.toLocaleString('en')} rows`), 'growth in time', 'growth in memory'],
    ['the same cells', 'one changed cell, with its report', 'one inserted row, with its report'].map((name, i) => {
      const [small, large] = books.map((files) => once('compareZips', files[0], files[i], Math.min(i, 1)));
      const cells = [small, large].map(({ ms, added }) => `${milliseconds(ms)}, ${megabytes(added)}`);
      return [name, ...cells, times(large.ms / small.ms), times(large.added / small.added)];
    }),
  );
  table(
    `Time to refuse a zip, with the heap capped at ${HEAP_CAP} MB`,
    ['input', 'time'],
    [
      ['a zip that unpacks to 2 GiB', 2 ** 31, 'XmlLimitError'],
      ['the same, but declared as 1 MiB', 2 ** 20, 'XmlAlikeError'],
    ].map(([name, declared, error]) => [
      name,
      milliseconds(once('refuseZip', saved('bomb', bomb(declared)), error).ms),
    ]),
  );
}
