// The rows on Schematron: an invoice of 20 lines against about as many assertions as EN 16931 has.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { milliseconds, table } from './figures.mjs';
import { inTurns, ROUNDS } from './jobs.mjs';

const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

const line = (i) => `<line><id>${i + 1}</id><name>Tea</name><qty>1</qty><price>0.35</price></line>`;
const INVOICE = `<invoice xmlns="urn:bill"><total>7.00</total>${repeat(20, line)}</invoice>`;

const assertion = (id, test) => `<assert id="${id}" test="${test}">Rule ${id} must hold.</assert>`;
const RULES = `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2"><ns prefix="b" uri="urn:bill"/>
  <pattern><rule context="/b:invoice">
    ${assertion('SUM', 'xs:decimal(b:total) = sum(b:line/(xs:decimal(b:qty) * xs:decimal(b:price)))')}
    ${repeat(900, (i) => assertion(`DOC-${i}`, `not(b:party/b:field${i})`))}
  </rule></pattern>
  <pattern><rule context="b:line">
    ${repeat(99, (i) => assertion(`LINE-${i}`, `normalize-space(b:name) != 'code${i}' and xs:decimal(b:qty) gt 0`))}
  </rule></pattern>
</schema>`;

export function schematron(folder) {
  mkdirSync(join(folder, 'node_modules'));
  writeFileSync(join(folder, 'invoice.xml'), INVOICE);
  writeFileSync(join(folder, 'rules.sch'), RULES);
  const [cold, warm] = [1, ROUNDS].map((rounds) => inTurns([{ key: 0, args: ['validation', folder], rounds }]).get(0));
  table(
    'An invoice against 1,000 assertions in Schematron',
    ['case', 'time'],
    [
      ['the first, with an empty cache', milliseconds(cold.firstMs)],
      ['the first in a test file', milliseconds(warm.firstMs)],
      ['each further one', milliseconds(warm.ms)],
    ],
  );
}
