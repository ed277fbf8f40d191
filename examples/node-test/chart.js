/** A bar for each value, the tallest first. */
export function chart(values) {
  const bars = Object.entries(values)
    .sort(([, a], [, b]) => b - a)
    .map(([id, height]) => `<rect id="${id}" width="8" height="${height}"/>`);
  return `<svg xmlns="http://www.w3.org/2000/svg"><!-- generated -->${bars.join('')}</svg>`;
}
