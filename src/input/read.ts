import type { Language, TreeNode } from '../tree/node';
import type { LiveState } from './dom/live-state';
import { readDom } from './dom/reader';
import { readHtml } from './html/reader';
import type { Loaded } from './load';
import type { Reading } from './tree-builder';
import { readXml } from './xml/reader';

/** Reads one input with the reader that suits it. `text` is its markup, in which markers stand for a template's values. */
export function read(
  { content }: Loaded,
  text: string | null,
  language: Language,
  reading: Reading,
  live?: LiveState,
): TreeNode {
  if (content.kind === 'node') return readDom(content.node, reading, language, live);
  return language === 'html' ? readHtml(text!, reading) : readXml(text!, reading);
}
