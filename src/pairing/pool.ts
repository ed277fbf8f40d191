/** A list of indexes whose members are used up one by one. A scan skips those in near-constant time. */
export class Pool {
  readonly items: number[];
  /** Where the last search succeeded. */
  cursor = 0;
  private jumps: Int32Array | undefined;

  constructor(items: number[] = []) {
    this.items = items;
  }

  /** The first place from `start` on whose item is not gone, or the length. What is gone must stay gone. */
  next(start: number, isGone: (item: number) => boolean): number {
    const { items } = this;
    if (start >= items.length || !isGone(items[start])) return start;
    const jumps = (this.jumps ??= new Int32Array(items.length));
    let place = start;
    while (place < items.length && isGone(items[place])) place = jumps[place] || place + 1;
    for (let at = start; at < place;) {
      const following = jumps[at] || at + 1;
      jumps[at] = place;
      at = following;
    }
    return place;
  }

  /** The place of the first item from `start` to `end` that is not gone and fits, or -1. */
  find(isGone: (item: number) => boolean, fits: (item: number) => boolean, start = 0, end = this.items.length): number {
    for (let place = this.next(start, isGone); place < end; place = this.next(place + 1, isGone)) {
      if (fits(this.items[place])) return place;
    }
    return -1;
  }
}

/** Adds an index to the pool under `key`. Indexes must come in ascending order. */
export function addToPool<Key>(pools: Map<Key, Pool>, key: Key, index: number): void {
  const pool = pools.get(key);
  if (!pool) pools.set(key, new Pool([index]));
  else if (pool.items[pool.items.length - 1] !== index) pool.items.push(index);
}

export function indexesOf(items: readonly unknown[]): number[] {
  return items.map((_, index) => index);
}
