export function feed(titles) {
  const updated = `<updated>${new Date().toISOString()}</updated>`;
  const entries = titles.map(
    (title, i) => `<entry><id>urn:example:post:${i + 1}</id><title>${title}</title>${updated}</entry>`,
  );
  return `<feed xmlns="http://www.w3.org/2005/Atom"><title>Tea notes</title>${updated}${entries.join('')}</feed>`;
}
