// Hostile inputs, each of which must end in a limit error.

const chain = (make) => Array.from({ length: 12 }, (_, i) => make(i + 1, i)).join('');
const multiplying = `<!ENTITY e0 "<b/>">${chain((next, last) => `<!ENTITY e${next} "${`&e${last};`.repeat(10)}">`)}`;
const parameters = `<!ENTITY % p0 "">${chain((next, last) => `<!ENTITY % p${next} "${`&#37;p${last};`.repeat(10)}">`)}`;
const defaults = Array.from({ length: 1000 }, (_, i) => `k${i} CDATA ""`).join(' ');

export const HOSTILE = {
  '129 MiB': () => ['compareXml', Buffer.alloc(129 * 2 ** 20, '<a/>')],
  'a million levels of XML': () => ['compareXml', '<a>'.repeat(1e6)],
  'a million levels of HTML': () => ['compareHtml', '<div>'.repeat(1e6)],
  'entities that multiply': () => ['compareXml', `<!DOCTYPE a [${multiplying}]><a>&e12;</a>`],
  'one large entity, used often': () => [
    'compareXml',
    `<!DOCTYPE a [<!ENTITY e "${'<b/>'.repeat(1e4)}">]><a>${'&e;'.repeat(1e4)}</a>`,
  ],
  'parameter entities that multiply': () => ['compareXml', `<!DOCTYPE a [${parameters}%p12;]><a/>`],
  'attribute defaults that multiply': () => [
    'compareXml',
    `<!DOCTYPE a [<!ATTLIST b ${defaults}>]><a>${'<b/>'.repeat(1e5)}</a>`,
  ],
};
