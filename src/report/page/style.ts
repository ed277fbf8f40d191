/** The style sheet of the side-by-side page. */
export const PAGE_STYLE = `
:root { color-scheme: light dark; --text: #1d2329; --quiet: #57636f; --ground: #fff; --panel: #f3f5f7; --rule: #d3d9df;
  --link: #0a58b8; --old: #ffecea; --old-mark: #ffb9b2; --new: #e3f9e7; --new-mark: #9fe6ae; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e2e7ec; --quiet: #9ba7b3; --ground: #12161b; --panel: #1c222a; --rule: #38424d;
    --link: #7db7ff; --old: #381c1e; --old-mark: #7d2c2e; --new: #142f1e; --new-mark: #1f6434; }
}
* { box-sizing: border-box; }
body { margin: 0; padding: 1rem 1.5rem 3rem; font: 15px/1.45 system-ui, sans-serif; color: var(--text); background: var(--ground); }
h1 { font-size: 1.25rem; overflow-wrap: anywhere; }
a { color: var(--link); }
code, pre, .row { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; }
code, pre, .row > div { white-space: pre-wrap; overflow-wrap: anywhere; }
ol { max-height: 45vh; overflow: auto; margin: 0 0 1rem; padding: .5rem 1rem .5rem 3.5rem; background: var(--panel); border-radius: 6px; }
li { padding: .2rem 0; }
li a { margin-left: .75rem; white-space: nowrap; }
pre { margin: 0; color: var(--quiet); }
main { border: 1px solid var(--rule); }
.row { display: grid; grid-template-columns: 1fr 1fr; }
.row > div { min-width: 0; padding: 0 .5rem 0 calc(2em + var(--indent, 0ch)); position: relative; scroll-margin: 40vh; }
.row > div + div { border-left: 1px solid var(--rule); }
.head { position: sticky; top: 0; z-index: 1; font-weight: bold; line-height: 2.2; background: var(--panel); border-bottom: 1px solid var(--rule); }
.old { background: var(--old); }
.new { background: var(--new); }
.old::before, .new::before { position: absolute; left: .6em; content: "\\2212"; }
.new::before { content: "+"; }
.none { background: var(--panel); }
del, ins { text-decoration: none; border-radius: 2px; background: var(--old-mark); }
ins { background: var(--new-mark); }
:target { outline: 2px solid var(--link); outline-offset: -2px; }
summary { padding: .1rem .6rem; cursor: pointer; font-size: 13px; color: var(--quiet); background: var(--panel); }
`;
