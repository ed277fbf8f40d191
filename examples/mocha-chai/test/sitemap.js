import { assert, expect, use } from 'chai';
import xmlalike from 'xmlalike/chai';
import { sitemap } from '../sitemap.js';

use(xmlalike);

describe('the sitemap', () => {
  it('ranks the home page first', () => {
    expect(sitemap(['/tea', '/'])).to.be.similarXml(
      `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
        <url><loc>https://example.com/</loc><priority>1.0</priority></url>
        <url><loc>https://example.com/tea</loc><priority>0.3</priority></url>
      </urlset>`,
      { ignoreOrder: '/urlset', numericTolerance: 1e-9 },
    );
  });

  it('is valid', async () => {
    await assert.validXml(sitemap(['/', '/tea']), new URL('urlset.xsd', import.meta.url));
  });
});
