export function sitemap(paths) {
  const urls = paths.map(
    (path) => `<url><loc>https://example.com${path}</loc><priority>${path === '/' ? 1 : 0.1 + 0.2}</priority></url>`,
  );
  return `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${urls.join('')}</urlset>`;
}
