require('xmlalike/jest');

test.each([
  ['yyyy-MM-DDD', '2026-02-032', '2026-02-099'],
  ['YYYY-MM-dd', '2026-12-31', '2026-02-29'],
  ["YYYY-'W'ww-e", '2026-W53-1', '2025-W53-1'],
  ['yyyy-MM QQQ', '2026-04 Q2', '2026-04 Q1'],
  ['yyyy-MM-dd ww', '2026-01-15 03', '2026-01-15 30'],
  ['yyyy-MM-dd F', '2026-01-15 3', '2026-01-15 1'],
  ['HH hh a', '13 01 PM', '13 02 PM'],
  ['kk a', '24 AM', '13 AM'],
])('the fields of %s describe one moment', (pattern, right, wrong) => {
  const control = `<d>\${xmlunit.isDateTime(${pattern})}</d>`;
  expect(`<d>${right}</d>`).toBeSimilarXml(control);
  expect(`<d>${wrong}</d>`).not.toBeSimilarXml(control);
});
