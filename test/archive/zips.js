// Makes and alters zips for the tests.
const { Buffer } = require('node:buffer');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { unzipSync, zipSync } = require('fflate');
const { compareArchives } = require('xmlalike');

/** A zip of strings or bytes, by name. */
function zip(parts, options) {
  const entries = Object.entries(parts).map(([name, content]) => [name, new Uint8Array(Buffer.from(content))]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

function unzip(bytes) {
  const entries = Object.entries(unzipSync(bytes)).filter(([name]) => !name.endsWith('/'));
  return Object.fromEntries(entries.map(([name, content]) => [name, Buffer.from(content)]));
}

/** A copy with changes by part: `null` drops it, a function rewrites its text, and anything else is its content. */
function edited(bytes, changes) {
  const parts = unzip(bytes);
  for (const [name, change] of Object.entries(changes)) {
    const content = typeof change === 'function' ? change(String(parts[name])) : change;
    if (String(content) === String(parts[name] ?? null)) throw new Error(`The edit leaves ${name} as it is.`);
    if (content === null) delete parts[name];
    else parts[name] = content;
  }
  return zip(parts);
}

/** Rewrites a text so that two strings change places. */
const swapping = (a, b) => (text) =>
  text
    .split(a)
    .map((piece) => piece.replaceAll(b, a))
    .join(b);

const replacing = (from, to) => (text) => text.replace(from, to);

/** The part of each difference. */
const failedParts = (control, test, options) =>
  compareArchives(control, test, options).differences.map(({ part }) => part);

const messageOf = (control, test, options) => compareArchives(control, test, options).report().message;

/** The first line of each item of a report, without its number, and with single spaces. */
const itemsOf = (control, test, options) =>
  Array.from(messageOf(control, test, options).matchAll(/^ *\d+\. (.*)/gm), ([, line]) => line.replace(/ +/g, ' '));

const folders = [];
afterAll(() => folders.forEach((made) => fs.rmSync(made, { recursive: true })));

function folder(files = {}) {
  const top = fs.mkdtempSync(path.join(os.tmpdir(), 'xmlalike-'));
  folders.push(top);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(top, name)), { recursive: true });
    fs.writeFileSync(path.join(top, name), content);
  }
  return top;
}

module.exports = { edited, failedParts, folder, itemsOf, messageOf, replacing, swapping, unzip, zip };
