// Reads `[document, paths]` pairs as JSON, and writes what libxml2 makes of each path. Jest cannot load the library.
import { readFileSync } from 'node:fs';
import { XmlDocument } from 'libxml2-wasm';

function answer(document, path) {
  const result = document.get('/').eval(path, { p: 'urn:p' });
  if (Array.isArray(result)) return result.map((node) => node.content);
  return typeof result === 'number' ? { number: String(result) } : result;
}

const answers = JSON.parse(readFileSync(0, 'utf8')).map(([text, paths]) => {
  const document = XmlDocument.fromString(text);
  const results = paths.map((path) => answer(document, path));
  document.dispose();
  return results;
});
process.stdout.write(JSON.stringify(answers));
