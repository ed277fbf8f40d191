// For tests that run the built package in other processes. Name such a file `*.built.test.js`.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { delimiter, join } = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { Folder, useFolders } = require('./folder');

const ROOT = join(__dirname, '../..');

/** A folder outside the checkout, with the built package installed in it and the runners linked to it. */
class Project extends Folder {
  constructor(files = {}, { without = [] } = {}) {
    super();
    // The script that tries other versions of the runners points this at their installation.
    const modules = process.env.XMLALIKE_HOST_MODULES;
    for (const entry of ['dist', 'package.json']) {
      fs.cpSync(join(modules ? join(modules, 'xmlalike') : ROOT, entry), this.path(`node_modules/xmlalike/${entry}`), {
        recursive: true,
      });
    }
    const source = modules ?? join(ROOT, 'node_modules');
    for (const name of fs.readdirSync(source)) {
      const isWanted = name === '.bin' || !(name.startsWith('.') || name === 'xmlalike' || without.includes(name));
      if (isWanted) fs.symlinkSync(join(source, name), this.path(`node_modules/${name}`), 'junction');
    }
    this.write({ 'package.json': '{}', ...files });
  }

  /** Runs a command line as on a developer's machine: outside CI, unless `env` says otherwise. */
  run(command, { env, input } = {}) {
    const { PATH, HOME } = process.env;
    const path = [this.path('node_modules/.bin'), PATH].join(delimiter);
    const child = spawnSync(command, {
      shell: true,
      cwd: this.folder,
      encoding: 'utf8',
      input,
      env: { PATH: path, HOME, ...env },
    });
    const { status, stdout, stderr } = child;
    return { status, stdout, stderr, output: stripVTControlCharacters(stdout + stderr) };
  }

  /** Runs Jest, Vitest or Mocha. `errors` holds what a reporter gets for each failed test, by its title. */
  test(runner, args = '', env) {
    const reporter = join(__dirname, `${runner}-reporter.${runner === 'vitest' ? 'mjs' : 'js'}`);
    const command = {
      jest: `jest --transform={} --reporters=default --reporters=${reporter} --no-watchman`,
      vitest: `vitest run --globals --reporter=default --reporter=${reporter}`,
      mocha: `mocha --reporter=${reporter}`,
    }[runner];
    fs.rmSync(this.path('reported.json'), { force: true });
    const result = this.run(`${command} ${args}`, { env });
    if (this.read('reported.json') === null) throw new Error(`${runner} reported nothing:\n${result.output}`);
    return { ...result, ...JSON.parse(this.read('reported.json')) };
  }
}

/** Returns a function that makes projects, which are removed after the tests of the file. */
function useProjects() {
  return useFolders(Project);
}

/** The runners to try: all, or those that the hosts script names. */
function runners(...all) {
  return all.filter((runner) => (process.env.XMLALIKE_HOST ?? runner) === runner);
}

/** `describe` for the tests of one host, which skips them while the hosts script tries another. */
function describeFor(host) {
  return runners(host).length > 0 ? describe : describe.skip;
}

function versionOf(name) {
  const modules = process.env.XMLALIKE_HOST_MODULES ?? join(ROOT, 'node_modules');
  return Number.parseFloat(JSON.parse(fs.readFileSync(join(modules, name, 'package.json'), 'utf8')).version);
}

module.exports = { describeFor, Project, ROOT, runners, useProjects, versionOf };
