#!/usr/bin/env node
import { Buffer } from 'node:buffer';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { version } from '../../package.json';
import { compareWith } from '../api/builder/diff-builder';
import { assertionSettings } from '../api/compare';
import { RunDiff } from '../api/diff';
import { messageOf, XmlParseError, XmlUsageError } from '../errors';
import { Input } from '../api/input';
import { visible } from '../tree/visible-text';
import { HELP, parseCommand, withFlags, type Command } from './flags';
import { asJson, asText, printJson } from './output';

const [ALIKE, DIFFERENT, TROUBLE] = [0, 1, 2];

/** Reads no more than is needed to tell that the limit is passed. */
async function readStandardInput(limit: number): Promise<Input> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > limit) break;
  }
  return Input.fromBytes(Buffer.concat(chunks), 'standard input');
}

function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => (existsSync(path) ? statSync(path, { bigint: true }) : undefined));
  return a !== undefined && a.isFile() && a.ino === b?.ino && a.dev === b.dev;
}

async function compare({ files, flags, options }: Command): Promise<number> {
  if (files.length !== 2)
    throw new XmlUsageError(`Give two files, CONTROL and TEST, not ${files.length}. See xmlalike --help.`);
  if (files.every((file) => file === '-')) throw new XmlUsageError('Only one of the two files can be standard input.');
  const wantsHtml = flags.has('html') || flags.has('structure');
  if (wantsHtml && flags.has('xml')) throw new XmlUsageError('--xml goes with neither --html nor --structure.');
  const page = flags.get('report')?.at(-1);
  if (page === '-') throw new XmlUsageError('--report needs the name of a file.');
  if (page !== undefined && files.some((file) => isSameFile(file, page)))
    throw new XmlUsageError(`--report would overwrite ${visible(page)}, which is being compared.`);

  const html = wantsHtml || (!flags.has('xml') && files.some((file) => /\.html?$/i.test(file)));
  const settings = { ...assertionSettings(html ? 'html' : 'xml', [options]), call: { form: 'command' } } as const;
  const [control, test] = await Promise.all(
    files.map(async (file) => (file === '-' ? readStandardInput(settings.limits.size) : Input.fromFile(file))),
  );
  const result = compareWith(control, test, settings);
  const diff = new RunDiff(result);
  if (page !== undefined) writePage(page, diff.sideBySide());
  const coloured = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  console.log(flags.has('json') ? asJson(result) : asText(result, diff.report().message, coloured));
  return result.differences.length === 0 ? ALIKE : DIFFERENT;
}

function writePage(path: string, page: string): void {
  try {
    writeFileSync(path, page);
  } catch (error) {
    throw new XmlUsageError(`The report cannot be written: ${visible(messageOf(error))}.`);
  }
}

async function main(args: string[]): Promise<number> {
  try {
    const command = parseCommand(args);
    if (!command.flags.has('help') && !command.flags.has('version')) return await compare(command);
    console.log(command.flags.has('help') ? HELP : version);
    return ALIKE;
  } catch (error) {
    // Advice stands in the last line. The lines above it may quote the user's document.
    const message = messageOf(error).replace(/.*$/, withFlags);
    const position = error instanceof XmlParseError ? { side: error.side, line: error.line, column: error.column } : {};
    if (args.includes('--json')) console.log(printJson({ error: { message, ...position } }));
    console.error(`xmlalike: ${message}`);
    return TROUBLE;
  }
}

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
