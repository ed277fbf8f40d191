import { toggle } from '../kinds';
import type { HtmlOption } from '../option';

/**
 * Reads an open shadow root as `<template shadowrootmode="open">`, the first child of its host. Unless it is given,
 * it is on where the expected HTML has such a template.
 *
 * @example
 * expect(badge).toContainHtml('<b>new</b>', { shadowDom: true });
 */
export const shadowDom: HtmlOption<boolean> = { only: 'html', ...toggle('shadowDom') };
