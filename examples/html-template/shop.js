export function shop(products) {
  const cards = products.map(
    ({ name, price }, i) =>
      `<li class="card" id="product-${i}"><a href="/p/${i}">${name}</a> <span class="price">${price}</span></li>`,
  );
  const page = `<div class="page"><h1>Pantry</h1><ul class="products">${cards.join('')}</ul></div>`;
  return `<!doctype html><html lang="en"><title>Pantry</title>${page}<footer>Open daily</footer></html>`;
}
