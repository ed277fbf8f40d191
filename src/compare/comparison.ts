import type { Node } from '@xmldom/xmldom';
import { domOf } from '../query/view';
import type { TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { positionOf } from '../tree/position';

export const COMPARISON_TYPES = [
  'XML_VERSION',
  'XML_STANDALONE',
  'XML_ENCODING',
  'HAS_DOCTYPE_DECLARATION',
  'DOCTYPE_NAME',
  'DOCTYPE_PUBLIC_ID',
  'DOCTYPE_SYSTEM_ID',
  'DOCTYPE_INTERNAL_SUBSET',
  'SCHEMA_LOCATION',
  'NO_NAMESPACE_SCHEMA_LOCATION',
  'NODE_TYPE',
  'NAMESPACE_PREFIX',
  'NAMESPACE_URI',
  'TEXT_VALUE',
  'PROCESSING_INSTRUCTION_TARGET',
  'PROCESSING_INSTRUCTION_DATA',
  'ELEMENT_TAG_NAME',
  'ATTR_VALUE_EXPLICITLY_SPECIFIED',
  'ELEMENT_NUM_ATTRIBUTES',
  'ATTR_VALUE',
  'CHILD_NODELIST_LENGTH',
  'CHILD_NODELIST_SEQUENCE',
  'CHILD_LOOKUP',
  'ATTR_NAME_LOOKUP',
] as const;

/** What was compared. The names are XMLUnit's, but for `DOCTYPE_INTERNAL_SUBSET`, which only `strictDeclarations` compares. */
export type ComparisonType = (typeof COMPARISON_TYPES)[number];

/** `SIMILAR` is a difference under `checkForIdentical` and none under `checkForSimilar`. */
export type ComparisonResult = 'EQUAL' | 'SIMILAR' | 'DIFFERENT';

export type DetailValue = string | number | boolean | null;

/** One side of a comparison. Where that side has no node, `target` and `xpath` are `null`. */
export interface Detail {
  /** The node, from `@xmldom/xmldom`. For an attribute lookup, the element. */
  readonly target: Node | null;
  readonly xpath: string | null;
  readonly parentXPath: string | null;
  /** What was compared. A name in a namespace reads `{uri}local`. */
  readonly value: DetailValue;
  /** Counted from 1; `null` for a document that came as a DOM node. */
  readonly line: number | null;
  readonly column: number | null;
}

/**
 * One thing that was compared between the control and the test.
 *
 * @example
 * for (const { comparison } of diff.differences) console.log(comparison.type, comparison.controlDetails.xpath);
 */
export interface Comparison {
  readonly type: ComparisonType;
  readonly controlDetails: Detail;
  readonly testDetails: Detail;
  /** The formatter's description. */
  toString(formatter?: ComparisonFormatter): string;
}

/** A comparison that failed. */
export interface Difference {
  readonly result: ComparisonResult;
  readonly comparison: Comparison;
  toString(formatter?: ComparisonFormatter): string;
}

/** Puts comparisons into words. To change a part, extend `DefaultComparisonFormatter`. */
export interface ComparisonFormatter {
  getDescription(comparison: Comparison): string;
  getDetails(detail: Detail, type: ComparisonType, formatXml: boolean): string;
}

/** Has the last word on a comparison: gets its outcome so far, and returns the one that counts. */
export type DifferenceEvaluator = (comparison: Comparison, outcome: ComparisonResult) => ComparisonResult;
/** Returns `true` to stop comparing after this difference. */
export type ComparisonController = (difference: Difference) => boolean;
export type ComparisonListener = (comparison: Comparison, outcome: ComparisonResult) => void;

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Paths, positions and the DOM view are worked out when they are read. Private fields keep the trees out of printouts. */
export class NodeDetail implements Detail {
  readonly value: DetailValue;
  readonly #target: TreeNode | null;
  readonly #node: TreeNode | null;
  readonly #parent: TreeNode | null;

  /** `node` is where the path leads, if not to the target. `parent` stands in where there is no node. */
  constructor(value: DetailValue, target: TreeNode | null, node = target, parent = node?.parent ?? null) {
    this.value = value;
    this.#target = target;
    this.#node = node;
    this.#parent = parent;
  }

  /** The tree node that a detail is about. */
  static nodeOf(detail: Detail): TreeNode | null {
    return #node in detail ? (detail.#node ?? detail.#target) : null;
  }

  get target(): Node | null {
    return this.#target && domOf(this.#target);
  }

  get xpath(): string | null {
    return this.#node && pathOf(this.#node);
  }

  get parentXPath(): string | null {
    return this.#parent ? pathOf(this.#parent) : this.#node && '';
  }

  get line(): number | null {
    const node = NodeDetail.nodeOf(this);
    return (node && positionOf(node)?.line) ?? null;
  }

  get column(): number | null {
    const node = NodeDetail.nodeOf(this);
    return (node && positionOf(node)?.column) ?? null;
  }

  toJSON(): Omit<Detail, 'target'> {
    return {
      xpath: this.xpath,
      parentXPath: this.parentXPath,
      value: this.value,
      line: this.line,
      column: this.column,
    };
  }

  [INSPECT](): object {
    return this.toJSON();
  }
}

export interface ComparisonContext {
  readonly formatter: ComparisonFormatter;
  /** Types that an option makes count, although XMLUnit's default evaluator would call them similar. */
  readonly strictTypes: readonly ComparisonType[];
}

export class NodeComparison implements Comparison {
  readonly type: ComparisonType;
  readonly controlDetails: Detail;
  readonly testDetails: Detail;
  readonly #context: ComparisonContext;

  constructor(type: ComparisonType, controlDetails: Detail, testDetails: Detail, context: ComparisonContext) {
    this.type = type;
    this.controlDetails = controlDetails;
    this.testDetails = testDetails;
    this.#context = context;
  }

  static isStrict(comparison: Comparison): boolean {
    return #context in comparison && comparison.#context.strictTypes.includes(comparison.type);
  }

  toString(formatter = this.#context.formatter): string {
    return formatter.getDescription(this);
  }
}

export class NodeDifference implements Difference {
  readonly result: ComparisonResult;
  readonly comparison: Comparison;

  constructor(result: ComparisonResult, comparison: Comparison) {
    this.result = result;
    this.comparison = comparison;
  }

  toString(formatter?: ComparisonFormatter): string {
    return `${this.comparison.toString(formatter)} (${this.result})`;
  }
}
