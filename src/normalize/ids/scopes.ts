// Which element a link leads to. In a page or a drawing it is the first with that id, and a shadow root has its own ids.
// Other XML may hold several messages, each with its own ids, so there an id may come again.
import type { OuterIds } from '../../input/dom/outer-ids';
import { qualifiedId } from '../../marks/ids';
import { isShadowRoot, isTemplate } from '../../tree/html-elements';
import { cached } from '../../tree/maps';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../tree/names';
import { ATTRIBUTE, infoOf, isElement, type TreeNode } from '../../tree/node';
import { liesIn } from '../piece/targets';
import { definesId, listsIds } from './references';

/** The document, a shadow root, or the content of a `template`. */
interface Scope {
  readonly number: number;
  /** The first attribute that gives an element each id. */
  readonly firsts: Map<string, TreeNode>;
}

function isPage(document: TreeNode): boolean {
  const root = document.children.find(isElement)?.name;
  return (
    infoOf(document).language === 'html' ||
    root?.local === 'svg' ||
    [HTML_NAMESPACE, SVG_NAMESPACE].includes(root?.uri ?? '')
  );
}

/** The tops of the scopes around a node, the nearest first. The last is the document. */
function topsAround(node: TreeNode): TreeNode[] {
  const tops: TreeNode[] = [];
  // The attributes of a template lie outside its content.
  const start = node.kind === ATTRIBUTE ? node.parent!.parent : node.parent;
  for (let at = start; at; at = at.parent) if (!at.parent || isTemplate(at)) tops.push(at);
  return tops;
}

export class IdScopes {
  private readonly scopes = new Map<TreeNode, Scope>();
  /** The attributes that give an id in vain, since an earlier element has it. Each says if that lies outside the part. */
  private readonly repeats = new Map<TreeNode, 'inside' | 'outside'>();
  /** Only HTML has templates. Without them, an id that is given once needs no entry here. */
  private readonly isFlat: boolean;
  private readonly later = new Set<TreeNode>();

  /** `definers` has the attributes that give each id, in document order. `targets` are those of `at` or `each`. */
  constructor(
    document: TreeNode,
    definers: ReadonlyMap<string, readonly TreeNode[]>,
    outer: OuterIds,
    targets: ReadonlySet<TreeNode>,
  ) {
    this.isFlat = infoOf(document).language === 'xml';
    const leadsToFirst = isPage(document);
    const scopeAt = (top: TreeNode): Scope =>
      cached(this.scopes, top, () => ({ number: this.scopes.size, firsts: new Map() }));
    const main = scopeAt(document);
    for (const [id, all] of definers) {
      if (this.isFlat && all.length === 1 && !outer.earlier.has(id)) continue;
      for (const definer of all) {
        const scope = scopeAt(this.isFlat ? document : topsAround(definer)[0]);
        const first = cached(scope.firsts, id, () => definer);
        const isTaken = scope === main && outer.earlier.has(id);
        if (first !== definer) this.later.add(definer);
        if (!leadsToFirst || (first === definer && !isTaken)) continue;
        const isApart = liesIn(definer, (node) => targets.has(node) && !liesIn(first, (above) => above === node));
        this.repeats.set(definer, isTaken || isApart ? 'outside' : 'inside');
      }
    }
  }

  get hasRepeats(): boolean {
    return this.repeats.size > 0;
  }

  /** Whether no earlier attribute in its scope gives the same id. */
  isFirst(definer: TreeNode): boolean {
    return !this.later.has(definer);
  }

  /** Whether a link to its id leads to an earlier element of the same part. */
  isRepeated(definer: TreeNode): boolean {
    return this.repeats.get(definer) === 'inside';
  }

  /** A list of ids, as in `for`, never leads out of a shadow root. A `#` may. */
  private scopeOf(id: string, value: TreeNode): Scope | undefined {
    const tops = topsAround(value);
    const last = definesId(value) ? 0 : listsIds(value) ? tops.findIndex(isShadowRoot) : -1;
    const reached = last < 0 ? tops : tops.slice(0, last + 1);
    return reached.map((top) => this.scopes.get(top)).find((scope) => scope?.firsts.has(id));
  }

  /** Whether a link in `value` can lead to some element with this id. */
  reaches(id: string, value: TreeNode): boolean {
    return this.isFlat || this.scopeOf(id, value) !== undefined;
  }

  /** A name for an id in `value` that is the same wherever it means the same element, and differs otherwise. */
  nameOf(id: string, value: TreeNode): string {
    // Each part has a renaming of its own, which would hide that an element outside it has the id already.
    if (this.repeats.get(value) === 'outside') return qualifiedId(id, 'repeated');
    const number = !this.isFlat && this.scopes.size > 1 && this.scopeOf(id, value)?.number;
    return number ? qualifiedId(id, `in template ${number}`) : id;
  }
}
