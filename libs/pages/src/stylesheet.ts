export const STYLESHEET = `
:root { color-scheme: light dark; --page: #f7f6fb; --card: #fff; --line: #e6e3ef; --text: #1c1830; --dim: #5d5774; --link: #5329d6; --tint: #f2eeff; --warn: #8a3c08; --warn-tint: #fff1df; }
@media (prefers-color-scheme: dark) {
  :root { --page: #100e1c; --card: #171426; --line: #2a2640; --text: #eeecf7; --dim: #a29dbb; --link: #b9a5ff; --tint: #261e4f; --warn: #ffc078; --warn-tint: #402612; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
a { color: var(--link); text-decoration: none; }
a:hover, .prose a, .dim a, p a { text-decoration: underline; }
img, svg { max-width: 100%; }
code, pre { font: 0.85em/1.5 ui-monospace, monospace; }
h1 { margin: 0; font-size: clamp(1.6rem, 5vw, 2.4rem); line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin: 2rem 0 0.75rem; font-size: 1.2rem; }
header { background: var(--card); border-bottom: 1px solid var(--line); }
.bar, main { max-width: 1160px; margin: 0 auto; padding: 0.75rem 1rem; }
main { padding-block: 1.75rem 4rem; }
.bar, .bar nav, .actions, .chips, .trail { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }
.bar { gap: 0.6rem 1.75rem; }
.bar nav { flex: 1 1 auto; gap: 0.25rem 1.1rem; }
.bar nav a { color: var(--dim); font-weight: 500; }
.bar form { display: flex; align-items: center; gap: 0.6rem; }
.brand { display: flex; align-items: center; gap: 0.6rem; color: var(--text); font-size: 1.15rem; font-weight: 700; }
.brand svg { flex: none; width: 30px; }
.trail { margin-bottom: 0.4rem; font-size: 0.9rem; }
.trail a::after { content: '/'; display: inline-block; margin-left: 0.5rem; color: var(--dim); }
.lead { margin: 0.4rem 0 1.25rem; color: var(--dim); }
h1 + :not(.lead) { margin-top: 1.25rem; }
.dim { color: var(--dim); font-size: 0.875rem; }
.panel, .card, .rows, .empty { background: var(--card); border: 1px solid var(--line); border-radius: 14px; }
.panel { margin: 0 0 1rem; padding: 1rem 1.25rem; }
.panel > :first-child, .prose > :first-child { margin-top: 0; }
.panel > :last-child, .prose > :last-child { margin-bottom: 0; }
.narrow { max-width: 32rem; }
.empty { padding: 2.5rem 1rem; color: var(--dim); text-align: center; }
.alert { padding: 0.75rem 1rem; border-radius: 10px; background: var(--warn-tint); color: var(--warn); }
.prose { max-width: 75ch; }
.prose + .prose, .prose + .chips, .rows .prose, .rows .chips { margin: 0.4rem 0 0; }
.prose pre, .prose table { display: block; overflow-x: auto; }
.prose :is(td, th) { padding: 0.3rem 0.75rem; border-bottom: 1px solid var(--line); text-align: left; }
.prose blockquote { margin-inline: 0; padding-left: 1rem; border-left: 3px solid var(--line); color: var(--dim); }
.rows { margin: 0 0 1rem; padding: 0; list-style: none; overflow: hidden; }
.rows > li { padding: 0.7rem 1.1rem; }
.rows > li + li { border-top: 1px solid var(--line); }
.rows > li:target { background: var(--tint); box-shadow: inset 3px 0 var(--link); }
.row { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.1rem 0.75rem; }
.row > :first-child { font-weight: 600; }
.row > .end { margin-left: auto; font-variant-numeric: tabular-nums; }
summary { width: fit-content; color: var(--dim); font-size: 0.8rem; cursor: pointer; }
.chips { margin: 0 0 1rem; gap: 0.4rem; }
.chip { padding: 0.15rem 0.7rem; border-radius: 1rem; background: var(--tint); color: var(--link); font-size: 0.85rem; }
span.chip { color: var(--text); }
.chip[aria-current] { background: #6236f0; color: #fff; }
.chip.warn { background: var(--warn-tint); color: var(--warn); }
.grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(210px, 42vw), 1fr)); gap: 0.9rem; margin: 0 0 1.25rem; }
.card { display: block; overflow: hidden; color: var(--text); }
a.card:hover { border-color: var(--link); text-decoration: none; }
.card > div { padding: 0.7rem 0.9rem; }
.card strong, .card .dim { display: block; }
.cover { display: grid; place-items: center; width: 100%; aspect-ratio: 4 / 3; object-fit: cover; background: #1c1830; color: #ffffffd9; font-size: 2.2rem; font-weight: 700; }
.cover.blank { background: linear-gradient(135deg, hsl(var(--hue) 50% 38%), hsl(calc(var(--hue) + 45) 55% 18%)); }
.route svg { display: block; width: 100%; }
.split { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); gap: 0 1.25rem; align-items: start; }
.split > .card, .gallery { margin-bottom: 1rem; }
.gallery { display: grid; grid-template-columns: repeat(3, 1fr); gap: 0.5rem; }
.gallery > :first-child { grid-column: 1 / -1; }
.gallery .cover { border-radius: 14px; object-fit: contain; }
.facts { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.35rem 1.25rem; margin: 0; }
.facts dt { color: var(--dim); }
.facts dd { margin: 0; }
.actions { margin: 1rem 0; }
.button, button { display: inline-block; padding: 0.45rem 1.1rem; border: 0; border-radius: 2rem; background: #6236f0; color: #fff; font: inherit; font-weight: 600; cursor: pointer; }
.quiet { background: var(--tint); color: var(--link); }
.danger { background: #b92323; }
label { display: block; margin-bottom: 0.9rem; font-weight: 500; }
input, select { display: block; width: 100%; min-width: 0; padding: 0.45rem 0.75rem; border: 1px solid #8f89a5; border-radius: 10px; background: var(--card); color: inherit; font: inherit; }
.finder { display: flex; gap: 0.5rem; align-items: end; }
.finder label { flex: 1; margin: 0; }
@media (max-width: 720px) {
  .split { grid-template-columns: minmax(0, 1fr); }
  .row > .end { width: 100%; margin-left: 0; }
  .bar form { flex: 1 1 100%; }
  .finder { display: grid; }
}
`;
