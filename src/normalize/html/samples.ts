import { mark, marksOf } from '../../marks/marks';
import { htmlElements, isRowTag } from '../../tree/html-elements';
import { cached } from '../../tree/maps';
import { infoOf, type TreeNode } from '../../tree/node';
import { numberChildren } from '../../tree/path';
import { withoutRepeats } from '../../tree/repeats';

/** An element of a template, with three numbers that describe it. Equal numbers mean equal descriptions. */
interface Sample {
  readonly node: TreeNode;
  /** Describes the whole element. */
  readonly whole: number;
  /** Describes it without its optional descendants. */
  readonly required: number;
  /** Describes it without its optional descendants and without its own classes. */
  readonly kin: number;
}

/** Notes that the option `repeats` or `optional` selects an element of the template. */
export function markSample(element: TreeNode, option: 'repeats' | 'optional'): void {
  if (option === 'repeats') mark(element, 'repeats', true);
  else mark(element, 'mayLack', true);
}

const mayBeImplied = htmlElements('tbody colgroup');

/** The parser adds a `tbody` around rows. If all of them are optional, so is that `tbody`. */
function holdsOnlyOptional(node: TreeNode): boolean {
  return (
    node.offset < 0 &&
    mayBeImplied(node) &&
    node.children.length > 0 &&
    node.children.every((each) => marksOf(each).mayLack)
  );
}

/**
 * Drops each sample, or sequence of samples, that repeats the one before it. A sample that may not repeat is always
 * kept.
 */
function withoutCopies(samples: readonly Sample[], respect: 'whole' | 'required'): Sample[] {
  const letters = samples.map((sample, i) => (marksOf(sample.node).once ? 2 * i + 1 : 2 * sample[respect]));
  return withoutRepeats(samples, letters);
}

function isVariant(sample: Sample, previous: Sample): boolean {
  if (sample.kin !== previous.kin) return false;
  const [own, other] = [marksOf(sample.node), marksOf(previous.node)];
  if (isRowTag(sample.node) || (own.repeats && other.repeats)) return true;
  return sample.required === previous.required && !own.once && !other.once;
}

/**
 * Marks as variants the neighbouring samples that differ only in classes or optional content, such as odd and even
 * rows. Among neighbouring variants, equal ones are kept once.
 */
function withVariants(samples: readonly Sample[]): Sample[] {
  let run = new Set<number>();
  return samples.filter((sample, i) => {
    if (i > 0 && isVariant(sample, samples[i - 1])) mark(sample.node, 'variant', true);
    else run = new Set();
    const isNew = !run.has(sample.whole) || marksOf(sample.node).once;
    run.add(sample.whole);
    return isNew;
  });
}

/**
 * A template shows some number of sample rows. One of each is enough, since any number may match it.
 * With `namesRepeats`, only the elements that are marked to repeat may do so.
 */
export function arrangeSamples(template: TreeNode, namesRepeats: boolean): void {
  const { pathPrefixes } = infoOf(template);
  const numbers = new Map<string, number>();
  const numberOf = (...parts: unknown[]): number => cached(numbers, JSON.stringify(parts), () => numbers.size);

  const sampleOf = (node: TreeNode): Sample => {
    if (namesRepeats && !marksOf(node).repeats) mark(node, 'once', true);
    if (holdsOnlyOptional(node)) mark(node, 'mayLack', true);
    numberChildren(node, pathPrefixes);
    const children = withVariants(withoutCopies(node.children.map(sampleOf), 'whole'));
    node.children = children.map((child) => child.node);

    const isFree = marksOf(node).anyContent;
    const attributes = node.attributes.map((each) => [each.name.qname, marksOf(each).anyContent ? null : each.value]);
    const classes = attributes.find(([name]) => name === 'class');
    const tag = [node.name.expanded, attributes.filter((attribute) => attribute !== classes).sort()];
    const needed = withoutCopies(
      children.filter((child) => !marksOf(child.node).mayLack),
      'required',
    );
    const kin = numberOf(tag, isFree ? null : needed.map(({ required }) => required));
    const content = isFree ? null : children.map(({ whole }) => whole);
    const whole = numberOf(tag, classes, content, marksOf(node).once, marksOf(node).mayLack);
    return { node, whole, kin, required: numberOf(kin, classes) };
  };
  sampleOf(template);
}
