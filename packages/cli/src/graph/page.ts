import { createHash } from 'node:crypto';
import type { Graph } from './model';
import { SCRIPT } from './page-script';

const STYLE = `
:root { color-scheme: light dark; --back: #fff; --panel: #f5f6f8; --text: #1c2128; --dim: #5c6570; --line: #c5ccd4;
  --bean: #2f62c4; --service: #17793b; --reference: #a85400; }
@media (prefers-color-scheme: dark) { :root { --back: #14171c; --panel: #1d2128; --text: #e4e8ed; --dim: #9aa4b0;
  --line: #454d58; --bean: #7fa9ff; --service: #5cc983; --reference: #f0a450; } }
* { box-sizing: border-box; }
body { margin: 0; height: 100vh; display: grid; grid-template: 100% / 250px minmax(0, 1fr) auto;
  font: 14px/1.4 system-ui, sans-serif; background: var(--back); color: var(--text); }
nav, aside { background: var(--panel); padding: 14px; overflow-wrap: anywhere; }
nav { display: flex; flex-direction: column; gap: 8px; }
aside { width: 300px; overflow: auto; }
main { display: flex; flex-direction: column; }
h1, h2 { margin: 0; font-size: 17px; }
h3 { margin: 16px 0 4px; font-size: 12px; color: var(--dim); text-transform: uppercase; letter-spacing: .04em; }
p, ul, dl, dd { margin: 0; padding: 0; list-style: none; }
p, dt, small { color: var(--dim); }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 12px; margin-top: 8px; }
input, button { font: inherit; color: inherit; }
input, header button { padding: 5px 10px; border: 1px solid var(--line); border-radius: 6px; background: var(--back); }
button { cursor: pointer; }
header { display: flex; gap: 6px; align-items: center; padding: 8px 14px; border-bottom: 1px solid var(--line); }
header p { flex: 1; }
#list { overflow: auto; }
li button { width: 100%; padding: 2px 8px; margin: 1px 0; text-align: left; background: none; border: 0; border-left: 3px solid var(--kind); }
li button:hover, li button[aria-current] { background: var(--back); }
small { display: block; }
#canvas { flex: 1; overflow: auto; display: flex; }
svg { margin: auto; flex: none; }
.bean { --kind: var(--bean); } .service { --kind: var(--service); } .reference { --kind: var(--reference); }
g { cursor: pointer; }
rect { fill: var(--panel); stroke: var(--kind); stroke-width: 1.5; }
text { fill: var(--text); font-size: 13px; } text + text { fill: var(--dim); font-size: 11px; }
g.chosen rect { fill: var(--kind); } g.chosen text { fill: var(--back); }
g.faded { opacity: .2; }
path { fill: none; stroke: var(--line); stroke-width: 1.3; } marker path { fill: var(--dim); stroke: none; }
#lit { pointer-events: none; } #lit path { stroke: var(--text); }
path.back { stroke-dasharray: 4 3; }
@media (max-width: 800px) { body { height: auto; grid-template: 40vh 70vh auto / 100%; } aside { width: auto; } }
`;

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** One page that loads nothing. The application's names reach it only as JSON, and the script shows them only as text. */
export function drawPage(graph: Graph): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}">
<title>Beans</title>
<style>${STYLE}</style>
<nav>
<h1></h1>
<input id="search" type="search" placeholder="Search names, types, files" aria-label="Search" autofocus>
<p id="count" role="status"></p>
<ul id="list"></ul>
</nav>
<main>
<header>
<p id="caption"></p>
<button id="all" hidden>Show all</button>
<button id="out" aria-label="Zoom out">−</button>
<button id="in" aria-label="Zoom in">+</button>
</header>
<div id="canvas"></div>
</main>
<aside id="details" hidden></aside>
<script id="graph" type="application/json">${JSON.stringify(graph).replaceAll('<', '\\u003c')}</script>
<script>${SCRIPT}</script>
</html>`;
}
