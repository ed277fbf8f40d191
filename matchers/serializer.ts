import { printIfMarkup } from '../src/api/snapshots/recognise';

/**
 * Makes plain `toMatchSnapshot()` store the canonical print of XML strings, HTML pages and DOM nodes.
 * Anything else, malformed XML included, is left to the other serializers.
 *
 * @example
 * expect.addSnapshotSerializer(serializer);
 */
const serializer = {
  test: (value: unknown): boolean => printIfMarkup(value) !== undefined,
  serialize: (value: unknown, _config: unknown, indentation: string): string =>
    printIfMarkup(value)!.replaceAll('\n', `\n${indentation}`),
};

export default serializer;
