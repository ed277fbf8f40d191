const { chmodSync, readFileSync, symlinkSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { strToU8, zipSync } = require('fflate');
const { ROOT, useProjects } = require('../support/project');

const project = useProjects();
const hasGit = project().run('git --version').status === 0;
const SET_UP = [...readFileSync(join(ROOT, 'docs/command.md'), 'utf8').matchAll(/^```sh\n([^]*?)^```/gm)]
  .flatMap(([, block]) => block.trim().split('\n'))
  .filter((line) => /^(git config|echo) /.test(line));

const order = (qty, gap = '') =>
  `<order>${gap}<line sku="tea" qty="${qty}"/>${gap}<note>${'Leave it at the door. '.repeat(9)}</note>${gap}</order>\n`;
const docx = (text) => zipSync({ 'word/document.xml': strToU8(`<p>${text}</p>`) });

/** A repository with one commit, set up as the manual says. */
function repository() {
  const folder = project({
    'bin/xmlalike': '#!/bin/sh\nexec node "$(dirname "$0")/../node_modules/xmlalike/dist/cli.cjs" "$@"\n',
    'repo/order.xml': order(1),
    'repo/-layout.xml': order(5),
    'repo/old.xml': '<old/>',
    'repo/letter.docx': docx('Dear Sir'),
  });
  chmodSync(folder.path('bin/xmlalike'), 0o755);
  const env = {
    PATH: [folder.path('bin'), process.env.PATH].join(delimiter),
    HOME: folder.path('.'),
    GIT_CONFIG_NOSYSTEM: '1',
  };
  const sh = (line) => folder.run(`cd repo && ${line}`, { env });
  const commit = 'git add -A && git commit -qm files';
  const user = ['git config user.name test', 'git config user.email test@example.com'];
  expect(sh(['git init -q', ...user, ...SET_UP, commit].join(' && ')).status).toBe(0);
  const write = (files) =>
    folder.write(Object.fromEntries(Object.entries(files).map(([name, text]) => [`repo/${name}`, text])));
  return { sh, write, commit, path: (name) => folder.path(`repo/${name}`) };
}

(hasGit ? describe : describe.skip)('with the set-up of the manual', () => {
  test('git diff tells what changed in meaning, in every file', () => {
    const { sh, write, path } = repository();
    write({
      'order.xml': order(2, '\n'),
      '-layout.xml': order(5, '\n'),
      'new.xml': '<new><a/></new>',
      'bad.xml': '<bad>',
      'letter.docx': docx('Dear Madam'),
    });
    symlinkSync('order.xml', path('link.xml'));
    const { status, stdout, stderr } = sh('git rm -q old.xml && git add -A && git diff --cached');
    expect(status).toBe(0);
    expect(stdout).toContain('No differences (expected a/-layout.xml, received b/-layout.xml)');
    expect(stdout).toMatch(
      /1 difference \(expected a\/order.xml, received b\/order.xml\)[^]*\+ +<line sku="tea" qty="2"\/>/,
    );
    expect(stdout).toMatch(/Added b\/new.xml[^]*\+ <new>\n\+ {3}<a\/>\n\+ <\/new>/);
    expect(stdout).toMatch(/Added b\/link.xml[^]*\+ order.xml/);
    expect(stdout).toMatch(/Deleted a\/old.xml[^]*- <old\/>/);
    expect(stdout).toContain('+ <p>Dear Madam</p>');
    expect(stderr).toContain('b/bad.xml is not well-formed');
  });

  test('a renamed file is compared under both its names', () => {
    const { sh, write } = repository();
    write({ 'moved.xml': `${order(1)}<?end?>` });
    const { status, stdout } = sh('git rm -qf order.xml && git add -A && git diff --cached -M');
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining('1 difference (expected a/order.xml, received b/moved.xml)'),
    ]);
  });

  test('git log -p compares the stored forms', () => {
    const { sh, write, commit } = repository();
    write({ 'order.xml': order(2, '\n\t'), '-layout.xml': order(5, '\n'), 'letter.docx': docx('Dear Madam') });
    const changed = sh(`${commit} && git log -1 -p`).stdout.match(/^[-+](?![-+]).*/gm);
    expect(changed).toEqual([
      '-<p>Dear Sir</p>',
      '+<p>Dear Madam</p>',
      '-  <line qty="1" sku="tea"/>',
      '+  <line qty="2" sku="tea"/>',
    ]);
  });

  test('a conflict stops neither git diff nor git blame', () => {
    const { sh, write, commit } = repository();
    sh('git branch other');
    write({ '-layout.xml': order(6, '\n') });
    sh(`${commit} && git checkout -q other`);
    write({ '-layout.xml': order(7, '\n') });
    expect(sh(`${commit} && git merge -`).stdout).toContain('CONFLICT');
    for (const command of ['git diff', 'git blame -- -layout.xml'])
      expect(sh(command)).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/<{7}[^]*qty="6"/) });
  });

  test('malformed and empty versions stop neither git commit -v, git log -p nor git blame', () => {
    const { sh, write, commit, path } = repository();
    write({ 'order.xml': '<order>\n', '-layout.xml': '', 'letter.docx': docx('Dear Madam').subarray(0, 40) });
    const editor = `GIT_EDITOR='sh -c "cp \\"\\$0\\" ../shown.txt"'`;
    expect(sh(`git add -A && ${editor} git commit -q -v -e -m broken`)).toMatchObject({ status: 0, stderr: '' });
    expect(readFileSync(path('../shown.txt'), 'utf8')).toContain('-  <line qty="1" sku="tea"/>');
    write({ 'order.xml': order(3), '-layout.xml': order(3) });
    sh(commit);
    for (const command of ['git log -p', 'git blame order.xml', 'git blame -- -layout.xml'])
      expect(sh(command)).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('<line qty="3"') });
  });

  test.each(['--tool xmlalike', '--extcmd xmlalike'])('git difftool -d %s compares the working tree', (tool) => {
    const { sh, write } = repository();
    write({ 'order.xml': order(2), '-layout.xml': order(5, '\n') });
    const { stdout } = sh(`git difftool -d ${tool}`);
    expect(stdout).toMatch(/^1 difference[^]*order\.xml[^]*\+ +<line sku="tea" qty="2"\/>/);
    expect(stdout).not.toContain('layout');
  });

  test.each(['diff', 'difftool -y --tool xmlalike', 'difftool -d --tool xmlalike'])(
    'git %s reads a placeholder as text',
    (task) => {
      const { sh, write, commit } = repository();
      write({ 'order.xml': order('${xmlunit.ignore}'), 'old.xml': '<old n="${xmlunit.isNumber}"/>' });
      sh(commit);
      write({ 'order.xml': order(2), 'old.xml': '<old n="${xmlunit.isNumber}"></old>' });
      const { stdout } = sh(`git ${task}`);
      expect(stdout).toContain('<line sku="tea" qty="2"/>');
      expect(stdout).not.toContain('isNumber');
    },
  );

  test('git difftool shows an added file', () => {
    const { sh, write } = repository();
    write({ 'new.xml': '<new/>' });
    const { stdout, stderr } = sh('git add -A && git difftool --cached -y --tool xmlalike');
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^Added .*new.xml[^]*\+ <new\/>/), '']);
  });

  test('a wrong flag stops git', () => {
    const { sh, write } = repository();
    write({ 'order.xml': order(2) });
    const { status, stderr } = sh('git -c "diff.xmlalike.command=xmlalike --whitespace none" diff');
    expect([status, stderr]).toEqual([128, expect.stringContaining('--whitespace takes')]);
  });
});
