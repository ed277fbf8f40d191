// A protected sheet or workbook holds a random salt, and the hash of its password with that salt. Two of them cannot be
// checked against each other without the password, so they fail, and a hint says how to leave them out.
import type { Difference } from '../../../compare/comparison';

const SALT_OR_HASH = /\/(?:\w*Protection|protectedRange|fileSharing)\[\d+\]\/(@\w*(?:[sS]alt|[hH]ash)Value)$/;

/** Paths to the salts and hashes among the differences, if a salt is among them. */
export function passwordPaths(differences: readonly Difference[]): string[] {
  const paths = differences.flatMap(({ comparison: { type, controlDetails } }) => {
    const attribute = type === 'ATTR_VALUE' && SALT_OR_HASH.exec(controlDetails.xpath!)?.[1];
    return attribute ? [`//${attribute}`] : [];
  });
  return paths.some((path) => /salt/i.test(path)) ? [...new Set(paths)].sort() : [];
}
