export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const milliseconds = (ms) => `${Number(ms.toPrecision(3)).toLocaleString('en')} ms`;
export const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
export const times = (ratio) => `${ratio.toFixed(ratio < 1 ? 2 : 1)}×`;

/** Prints a table in Markdown, unless it has no rows. */
export function table(title, head, rows) {
  if (rows.length === 0) return;
  console.log(`\n### ${title}\n`);
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}
