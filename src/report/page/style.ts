/** The style sheet of the side-by-side page. */
export const PAGE_STYLE = `
:root { color-scheme: light dark; --text: #1d2329; --quiet: #57636f; --ground: #fff; --panel: #f3f5f7; --rule: #d3d9df;
  --link: #0a58b8; --old: #ffecea; --old-mark: #ffb9b2; --new: #e3f9e7; --new-mark: #9fe6ae; --moved: #e6efff; --step: 1ch; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e2e7ec; --quiet: #9ba7b3; --ground: #12161b; --panel: #1c222a; --rule: #38424d;
    --link: #7db7ff; --old: #381c1e; --old-mark: #7d2c2e; --new: #142f1e; --new-mark: #1f6434; --moved: #182a47; }
}
* { box-sizing: border-box; }
body { margin: 0; padding: 1rem 1.5rem 3rem; font: 15px/1.45 system-ui, sans-serif; color: var(--text); background: var(--ground); }
h1 { font-size: 1.25rem; }
h1, h2, p, li, .head, .row > div { overflow-wrap: anywhere; }
a { color: var(--link); }
code, dt, h2, .head, .row { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; }
code, .row > div { white-space: pre-wrap; }
ol { max-height: 60vh; overflow: auto; margin: 0 0 1rem; padding: .5rem 1rem .5rem 3.5rem; background: var(--panel); border-radius: 6px; }
li { padding: .25rem 0; }
li > code, li > i, li a { margin-left: .4rem; font-size: 13px; }
li a { white-space: nowrap; }
li > i, dt { color: var(--quiet); }
dl { display: grid; grid-template-columns: 10ch minmax(0, 1fr); align-items: baseline; margin: 0; font-size: 13px; }
dd { margin: 0; }
dt:empty { display: none; }
dt:empty + dd { grid-column: 1 / -1; }
main { border: 1px solid var(--rule); }
h2 { margin: 0; padding: .3rem .6rem; font-weight: bold; border-block: 1px solid var(--rule); }
.head, .row { display: grid; grid-template-columns: 1fr 1fr; }
.head > div + div, .row > div + div { border-left: 1px solid var(--rule); }
.head { position: sticky; top: 0; z-index: 1; font-weight: bold; background: var(--panel); border-bottom: 1px solid var(--rule); }
.head > div { min-width: 0; padding: .3rem .6rem; }
.row > div { min-width: 0; padding: 0 .5rem 0 calc(var(--margin) + 4ch + min(var(--indent) * var(--step), 20vw)); position: relative; scroll-margin: 40vh; }
.row > div::before { content: attr(data-line); position: absolute; top: 0; left: 1ch; width: var(--margin); text-align: right; color: var(--quiet); }
.row > div::after { position: absolute; top: 0; left: calc(var(--margin) + 2ch); }
.row a { font-family: system-ui, sans-serif; white-space: nowrap; }
.old { background: var(--old); }
.new { background: var(--new); }
.row > .moved { background: var(--moved); }
.old::after { content: "\\2212"; }
.new::after { content: "+"; }
.row > .moved::after { content: "\\2195"; }
.none { background: var(--panel); }
del, ins { text-decoration: none; border-radius: 2px; background: var(--old-mark); }
ins { background: var(--new-mark); }
.space { white-space: break-spaces; padding-inline: 1px; text-decoration: underline dotted; }
:target { outline: 2px solid var(--link); outline-offset: -2px; }
summary { padding: .1rem .6rem; cursor: pointer; font-size: 13px; color: var(--quiet); background: var(--panel); }
@media (max-width: 720px) {
  body { padding: .5rem .5rem 2rem; --step: .5ch; }
  ol { max-height: none; padding: .5rem .5rem .5rem 2.25rem; }
  .head, .row { grid-template-columns: 1fr; }
  .head { position: static; }
  .head > div + div, .row > div + div { border-left: 0; }
  .head > div { background: var(--old); }
  .head > div::before { content: "\\2212  "; }
  .head > div + div { background: var(--new); }
  .head > div + div::before { content: "+ "; }
  .equal > div + div, .none { display: none; }
}
`;
