import type { Markup } from '../../input/input';
import { load } from '../../input/load';
import { booleanOf } from '../../options/values';
import { canonicalForm } from '../../patch/canonical';
import { asCallOf } from '../../platform/stack';
import { withinStack } from '../../run/run';
import { written } from './documents';
import { inRole, singleInputSettings, type SingleInputOptions } from './single-input';

/**
 * Which canonical form to print.
 *
 * @example
 * canonicalXml(envelope, { exclusive: true, comments: true });
 */
export interface CanonicalOptions extends SingleInputOptions {
  /** Exclusive XML Canonicalization: an element declares only the namespaces that its names use. */
  readonly exclusive?: boolean;
  /** Keeps comments, which are otherwise dropped. */
  readonly comments?: boolean;
}

/**
 * The Canonical XML 1.0 of a whole document, as signatures and hashes use it. Whitespace and prefixes stay as they are.
 *
 * @example
 * canonicalXml("<a y='2' x='1'><b/></a>"); // '<a x="1" y="2"><b></b></a>'
 */
export function canonicalXml(input: Markup, options?: CanonicalOptions): string {
  return asCallOf(canonicalXml, () => {
    const [settings, { exclusive = false, comments = false }] = singleInputSettings(options, ['exclusive', 'comments']);
    const form = { exclusive: booleanOf('exclusive', exclusive), comments: booleanOf('comments', comments) };
    return withinStack(settings, () => {
      const { tree } = inRole('The document', 'test', () =>
        written(load(input, 'test', 'xml', settings.limits), settings),
      );
      return canonicalForm(tree, form);
    });
  });
}
