const { verdicts } = require('../support/verdicts');

const pairs = (...items) => `<r>${items.map(([name, value]) => `<p><n>${name}</n><v>${value}</v></p>`).join('')}</r>`;
const STAMP = { ignoreContent: '//p[n="ts"]' };
const ANY_ORDER = { ...STAMP, ignoreOrder: true };
const FIRST_TEXT = { ignoreContent: '/a/text()[1]' };

verdicts('toBeSimilarXml', [
  ['holds', 'selected on one side, in its place', pairs(['ts', 1], ['b', 2]), pairs(['a', 5], ['b', 2]), STAMP],
  ['holds', 'the same in any order', pairs(['ts', 1], ['b', 2]), pairs(['a', 5], ['b', 2]), ANY_ORDER],
  ['fails', 'a namesake at another place', pairs(['b', 2], ['ts', 1]), pairs(['a', 5], ['b', 2]), ANY_ORDER],
  ['holds', 'selected on both sides, shuffled', pairs(['sum', 5], ['ts', 1]), pairs(['ts', 2], ['sum', 5]), ANY_ORDER],
  ['fails', 'crossed over', pairs(['ts', 1], ['sum', 9]), pairs(['ts', 2], ['sum', 5]), ANY_ORDER],
  ['fails', 'crossed over in place', pairs(['sum', 9], ['ts', 1]), pairs(['ts', 2], ['sum', 5]), ANY_ORDER],
  [
    'fails',
    'crossed over below one parent',
    pairs(['sum', 9], ['ts', 1]),
    pairs(['ts', 2], ['sum', 5]),
    { ...STAMP, ignoreOrder: '/r' },
  ],
  ['fails', 'a namesake in a subset', pairs(['ts', 1], ['sum', 9]), pairs(['sum', 5]), { ...STAMP, subset: true }],
  [
    'fails',
    'a subset that lacks the selected node',
    pairs(['a', 1], ['b', 9]),
    pairs(['ts', 5]),
    { ...STAMP, subset: true },
  ],
  ['holds', 'the text that it names', '<a>t1<!--c-->total 5</a>', '<a>t2<!--c-->total 5</a>', FIRST_TEXT],
  ['fails', 'the text that joins it', '<a>t1<!--c-->total 9</a>', '<a>t2<!--c-->total 5</a>', FIRST_TEXT],
  [
    'fails',
    'words in front of the text that joins it',
    '<a>t1<!--c-->no total 5</a>',
    '<a>t2<!--c-->total 5</a>',
    FIRST_TEXT,
  ],
  ['fails', 'the text beyond an ignored node', '<a>t1<x/>9</a>', '<a>t2<x/>5</a>', { ...FIRST_TEXT, ignore: '//x' }],
  [
    'holds',
    'a placeholder in the joined text',
    '<a>t1<!--c--> n 5</a>',
    '<a>t2<!--c--> n ${xmlunit.isNumber}</a>',
    FIRST_TEXT,
  ],
  [
    'fails',
    'a placeholder in the joined text',
    '<a>t1<!--c--> n x</a>',
    '<a>t2<!--c--> n ${xmlunit.isNumber}</a>',
    FIRST_TEXT,
  ],
]);

const ITEMS = '<r><i><id>8</id><n>a</n></i><i><id>9</id><n>b</n></i></r>';

verdicts('toContainXml', [
  [
    'holds',
    'a path that selects every namesake of the test',
    ITEMS,
    '<i><id>1</id><n>b</n></i>',
    { ignoreContent: '/r/i/id' },
  ],
  ['fails', 'the rest of that record', ITEMS, '<i><id>1</id><n>c</n></i>', { ignoreContent: '/r/i/id' }],
  ['holds', 'a path that selects in the control only', ITEMS, '<i><id>1</id><n>b</n></i>', { ignoreContent: '/i/id' }],
  [
    'fails',
    'a namesake under another parent',
    '<r><ts><v>1</v></ts><sum><v>9</v></sum></r>',
    '<v>5</v>',
    { ignoreContent: '/r/ts/v' },
  ],
  [
    'fails',
    'a namesake further down',
    '<r><p k="ts"><v>1</v></p><p><v>9</v></p></r>',
    '<p><v>5</v></p>',
    { ignoreContent: '//p[@k]/v' },
  ],
  [
    'fails',
    'several roots and a parent whose content is free',
    '<r><free><x/></free></r>',
    '<a/><b/>',
    { fragment: true, ignoreContent: '//free' },
  ],
]);

const CLOCK = { ignoreContent: '.clock' };

verdicts('toContainHtml', [
  [
    'holds',
    'the selected element',
    '<div><span class="clock">9:00</span></div>',
    '<span class="clock">now</span>',
    CLOCK,
  ],
  ['fails', 'its only namesake', '<div><span class="clock">9:00</span></div>', '<span>Total 5</span>', CLOCK],
  [
    'fails',
    'a namesake inside',
    '<div><span class="clock">9:00</span></div>',
    '<div><span>Total 5</span></div>',
    CLOCK,
  ],
]);
