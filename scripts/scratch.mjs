import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), 'xmlalike-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Runs a command and returns what it printed. If it fails, that is the message of the error. */
export function run(cwd, command, args, env) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout + stderr;
}

/** Builds and packs the package, and returns the path of the tarball. */
export function pack() {
  run(ROOT, 'npm', ['pack', '--pack-destination', scratch]);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

/** A new folder outside the checkout, with these packages installed and these files in it. */
export function install(name, packages, files = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const [file, content] of Object.entries({ 'package.json': '{}', ...files }))
    writeFileSync(join(folder, file), content);
  run(folder, 'npm', ['install', '--save-dev', ...packages]);
  return folder;
}
