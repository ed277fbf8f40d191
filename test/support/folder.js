const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');

/** A temporary folder outside the checkout, which starts with `files`: their contents by their paths. */
class Folder {
  constructor(files = {}) {
    this.folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'xmlalike-')));
    this.write(files);
  }

  path(name) {
    return join(this.folder, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  /** `null` if there is no such file. */
  read(name) {
    return fs.existsSync(this.path(name)) ? fs.readFileSync(this.path(name), 'utf8') : null;
  }

  remove() {
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

/** Returns a function that makes folders, which are removed after the tests of the file. */
function useFolders(Kind = Folder) {
  const folders = [];
  afterAll(() => folders.forEach((folder) => folder.remove()));
  return (...args) => folders[folders.push(new Kind(...args)) - 1];
}

module.exports = { Folder, useFolders };
