import { expect as base, test } from '@playwright/test';
import { createMatchers } from 'xmlalike/matchers';
const expect = base.extend(createMatchers());
test('xmlalike', async () => {
  expect('<p class="a b">x').toBeSimilarHtml('<p class="b a">x</p>');
  expect('<a>2</a>').not.toBeSimilarXml('<a>1</a>');
  await expect.poll(() => '<a k="1"/>').toHaveXPath('//@k', 1);
  base(() => expect('<a>2</a>').toBeSimilarXml('<a>1</a>')).toThrow(/1 difference[^]*<a>1<\/a>[^]*<a>2<\/a>/);
  base(() => expect('<a>').not.toBeSimilarXml('<a/>')).toThrow('not well-formed');
  expect('<a k="1"/>').toMatchXmlFile(test.info().outputPath('a.xml'));
  // @ts-expect-error a misspelt option
  base(() => expect('<a/>').toBeSimilarXml('<a/>', { ignoreOrdr: true })).toThrow('ignoreOrder');
});
