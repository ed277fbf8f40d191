const { compareXml } = require('xmlalike');

describe('numericTolerance', () => {
  const within = (expected, actual) =>
    !compareXml(`<v>${expected}</v>`, `<v>${actual}</v>`, { numericTolerance: 1 }).hasDifferences();

  test.each([
    ['10px', '11px'],
    ['-0.5', '0'],
    ['1e2', '100.5'],
    ['width:10%;top:2em', 'width:11%;top:3em'],
    ['scale(1,-2)', 'scale(2,-3)'],
    ['100,200 300,400', '101,200 300,401'],
    ['M1 1L2-2.5.5z', 'M2 1L3-3.5.6z'],
    ['M10,100Z', 'M10,100.5Z'],
    ['12px/1.5', '13px/2.5'],
    ['took 5 ms', 'took 6 ms'],
    ['20m2', '21m2'],
  ])('%s is near %s', (expected, actual) => expect(within(expected, actual)).toBe(true));

  test.each([
    ['01067', '01068'],
    ['01067', '1067'],
    ['icon1', 'icon2'],
    ['SKU-12', 'SKU-13'],
    ['M8', 'M9'],
    ['v1.2', 'v1.3'],
    ['1.2.3', '1.2.4'],
    ['#123', '#124'],
    ['12ab34', '13ab34'],
    ['2026-11', '2026-12'],
    ['2026-11-12T10:10:10+10:00', '2026-11-12T10:10:10+11:00'],
    ['2026-11-12+10:00', '2026-11-12+11:00'],
    ['12/11/2026', '13/11/2026'],
    ['12.11.2026', '13.11.2026'],
    ['Sun, 20 Dec 2026 20:10:10 +1000', 'Sun, 21 Dec 2026 20:10:10 +1000'],
    ['20 Dec 2026', '20 Dec 2027'],
    ['December 20, 2026', 'December 21, 2026'],
    ['10:30', '11:30'],
    ['12345678-1234-4123-8123-123456789012', '12345679-1234-4123-8123-123456789012'],
    ['https://example.org/?page=1', 'https://example.org/?page=2'],
    ['1,234.50', '2,234.50'],
    ['1,05', '2,05'],
    ['1 000', '2 000'],
    ['/list?id=1', '/list?id=2'],
  ])('%s is not near %s', (expected, actual) => expect(within(expected, actual)).toBe(false));
});
