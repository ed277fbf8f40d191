/** The Hungarian method: the column for each row, so that the summed cost is least. Rows must not outnumber columns. */
export function cheapestAssignment(costs: readonly (readonly number[])[], columns: number): number[] {
  // Rows and columns count from 1 here. Column 0 holds the row that is being placed.
  const rowPrice = new Float64Array(costs.length + 1);
  const columnPrice = new Float64Array(columns + 1);
  const rowOf = new Int32Array(columns + 1);
  const cameFrom = new Int32Array(columns + 1);

  for (let row = 1; row <= costs.length; row++) {
    const slack = new Float64Array(columns + 1).fill(Infinity);
    const visited = new Uint8Array(columns + 1);
    rowOf[0] = row;
    let column = 0;
    while (rowOf[column] !== 0) {
      visited[column] = 1;
      const from = rowOf[column];
      let nearest = 0;
      for (let each = 1; each <= columns; each++) {
        if (visited[each]) continue;
        const reduced = costs[from - 1][each - 1] - rowPrice[from] - columnPrice[each];
        if (reduced < slack[each]) [slack[each], cameFrom[each]] = [reduced, column];
        if (nearest === 0 || slack[each] < slack[nearest]) nearest = each;
      }
      const step = slack[nearest];
      for (let each = 0; each <= columns; each++) {
        if (visited[each]) {
          rowPrice[rowOf[each]] += step;
          columnPrice[each] -= step;
        } else {
          slack[each] -= step;
        }
      }
      column = nearest;
    }
    for (; column !== 0; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
  }

  const columnOf: number[] = [];
  for (let column = 1; column <= columns; column++) if (rowOf[column] !== 0) columnOf[rowOf[column] - 1] = column - 1;
  return columnOf;
}
