/** What runs in the browser. */
export const SCRIPT = String.raw`
'use strict';
const $ = (id) => document.getElementById(id);
const { application, nodes } = JSON.parse($('graph').textContent);
const byName = new Map(nodes.map((node) => [node.name, node]));
const WIDTH = 196, HEIGHT = 40, COLUMN = 250, ROW = 52, MARGIN = 50;
/** More arrows than this hide each other, so only those of the box under the pointer are drawn. */
const MAX_EDGES = 150;
let chosen, zoom, size;

for (const node of nodes) {
  node.dependents = [];
  node.pairs = Object.entries(node.attributes).map((pair) => pair.join('='));
  node.subtitle = node.kind === 'bean' ? node.type : [node.kind, ...node.pairs].join(' ');
  node.words = [node.name, node.kind, node.type, node.scope, node.file, ...node.pairs].join(' ').toLowerCase();
}
for (const node of nodes) for (const { name, via } of node.dependencies) byName.get(name).dependents.push({ name: node.name, via });
const neighbours = (node, side) => node[side].map(({ name }) => byName.get(name));
const matches = (node) => $('search').value.toLowerCase().split(/\s+/).every((word) => node.words.includes(word));

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children) element.append(child);
  return element;
}
const html = (tag, children = [], attributes = {}) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, children = []) => fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Each bean stands to the right of those that need it. An edge that closes a cycle is left out of that. */
function columnsOfAll() {
  const depths = new Map(), columns = [];
  for (const node of nodes) {
    depths.set(node, neighbours(node, 'dependents').reduce((depth, holder) => Math.max(depth, (depths.get(holder) ?? -1) + 1), 0));
  }
  for (const node of nodes) (columns[depths.get(node)] ??= []).push(node);
  return columns;
}

/** The beans next to one, and those next to them while there is room. */
function columnsAround(centre) {
  const seen = new Set([centre]);
  const step = (column, side, limit = Infinity) => {
    const found = [...new Set(column.flatMap((node) => neighbours(node, side)))].filter((node) => !seen.has(node));
    if (found.length > limit) return [];
    for (const node of found) seen.add(node);
    return found;
  };
  const right = step([centre], 'dependencies'), left = step([centre], 'dependents');
  return [step(left, 'dependents', 12), left, [centre], right, step(right, 'dependencies', 12)].filter((column) => column.length > 0);
}

/** Sorts each column by where its neighbours on the left are, which untangles most edges. */
function place(columns) {
  const rows = Math.max(...columns.map((column) => column.length)), places = new Map();
  columns.forEach((column, index) => {
    const pull = new Map(column.map((node) => {
      const heights = neighbours(node, 'dependents').filter((holder) => places.has(holder)).map((holder) => places.get(holder).y);
      return [node, heights.length > 0 ? heights.reduce((a, b) => a + b) / heights.length : node.dependencies.length > 0 ? 0 : 1];
    }));
    column.sort((a, b) => pull.get(a) - pull.get(b));
    column.forEach((node, row) => places.set(node, { x: MARGIN + index * COLUMN, y: MARGIN + (row + (rows - column.length) / 2) * ROW }));
  });
  size = { width: 2 * MARGIN + (columns.length - 1) * COLUMN + WIDTH, height: 2 * MARGIN + (rows - 1) * ROW + HEIGHT };
  return places;
}

function edge(from, to) {
  const forward = to.x > from.x;
  const x1 = from.x + (forward ? WIDTH : 0), x2 = to.x + (to.x < from.x ? WIDTH : 0);
  const y1 = from.y + HEIGHT / 2 + (forward ? 0 : 10), y2 = to.y + HEIGHT / 2 + (forward ? 0 : 10);
  const bend = forward ? 30 : -30, arrival = to.x < from.x ? 30 : -30;
  // An arrow that skips columns arches, or it would seem to come from a box that it passes behind.
  const lift = Math.abs(to.x - from.x) > COLUMN ? 2 * ROW : 0;
  const d = ['M', x1, y1, 'C', x1 + bend, y1 - lift, x2 + arrival, y2 - lift, x2, y2].join(' ');
  return svg('path', { d, class: forward ? '' : 'back', 'marker-end': 'url(#arrow)' });
}

function box(node, { x, y }) {
  const title = node.title.length > 21 ? '…' + node.title.slice(-20) : node.title;
  const subtitle = node.subtitle.length > 26 ? node.subtitle.slice(0, 25) + '…' : node.subtitle;
  const element = svg('g', { class: node.kind + (node === chosen ? ' chosen' : ''), transform: 'translate(' + x + ' ' + y + ')' }, [
    svg('title', {}, [node.name]),
    svg('rect', { width: WIDTH, height: HEIGHT, rx: node.kind === 'reference' ? 14 : 5 }),
    svg('text', { x: 9, y: 17 }, [title]),
    svg('text', { x: 9, y: 32 }, [subtitle]),
  ]);
  element.onclick = () => choose(node);
  element.onmouseenter = () => $('lit').replaceChildren(...node.edges.map((path) => path.cloneNode()));
  element.onmouseleave = () => $('lit').replaceChildren();
  return (node.box = element);
}

function setZoom(factor) {
  const canvas = $('canvas'), picture = canvas.firstChild;
  const across = (canvas.scrollLeft + canvas.clientWidth / 2) / canvas.scrollWidth;
  const down = (canvas.scrollTop + canvas.clientHeight / 2) / canvas.scrollHeight;
  zoom = Math.min(Math.max(factor, 0.05), 2);
  fill(picture, { width: size.width * zoom, height: size.height * zoom }, []);
  canvas.scrollTo(across * canvas.scrollWidth - canvas.clientWidth / 2, down * canvas.scrollHeight - canvas.clientHeight / 2);
}

function draw() {
  const places = place(chosen ? columnsAround(chosen) : columnsOfAll());
  const arrow = svg('marker', { id: 'arrow', markerWidth: 6, markerHeight: 6, refX: 6, refY: 3, orient: 'auto' }, [svg('path', { d: 'M0 0L6 3L0 6z' })]);
  const edges = [];
  for (const node of places.keys()) node.edges = [];
  for (const [node, from] of places) {
    for (const to of neighbours(node, 'dependencies').filter((other) => places.has(other))) {
      const path = edge(from, places.get(to));
      for (const list of [edges, node.edges, to.edges]) list.push(path);
    }
  }
  const isCrowded = edges.length > MAX_EDGES;
  const boxes = [...places].map(([node, at]) => box(node, at));
  const layers = [arrow, ...(isCrowded ? [] : edges), ...boxes, svg('g', { id: 'lit' })];
  $('canvas').replaceChildren(svg('svg', { viewBox: '0 0 ' + size.width + ' ' + size.height }, layers));
  const hint = isCrowded ? 'Point at a box for its arrows, or click it for its details.' : 'Arrows lead to dependencies. Click a box for its details.';
  $('caption').textContent = chosen && !isCrowded ? 'Around ' + chosen.title : hint;
  // Too small to read is of no use, so a large graph scrolls instead.
  setZoom(Math.max(0.6, Math.min(1.1, ($('canvas').clientWidth - 20) / size.width)));
  (chosen ?? places.keys().next().value).box.scrollIntoView({ block: 'center', inline: 'center' });
  if (!chosen && size.height * zoom > $('canvas').clientHeight) $('canvas').scrollTop = (size.height * zoom - $('canvas').clientHeight) / 2;
}

function item(node, note) {
  const button = html('button', [node.title, html('small', [note])], { class: node.kind });
  button.onclick = () => choose(node);
  return html('li', [button]);
}

function showDetails() {
  const facts = [['kind', chosen.kind], ['type', chosen.type], ['scope', chosen.scope], ['file', chosen.file ?? 'none']];
  const table = (rows) => html('dl', rows.flatMap(([name, value]) => [html('dt', [name]), html('dd', [value])]));
  const links = (side) => html('ul', chosen[side].map(({ name, via }) => item(byName.get(name), via)));
  const section = (heading, isEmpty, content) => [html('h3', [heading]), isEmpty ? html('p', ['none']) : content];
  $('details').replaceChildren(
    html('h2', [chosen.title]),
    table(facts),
    ...section('Attributes', chosen.pairs.length === 0, table(Object.entries(chosen.attributes))),
    ...section('Depends on', chosen.dependencies.length === 0, links('dependencies')),
    ...section('Needed by', chosen.dependents.length === 0, links('dependents')),
  );
}

function search() {
  let count = 0;
  for (const node of nodes) {
    node.item.hidden = !matches(node);
    node.box?.classList.toggle('faded', node.item.hidden && !chosen);
    if (!node.item.hidden) count++;
  }
  const total = (kind, number = nodes.filter((node) => node.kind === kind).length) => number + ' ' + kind + (number === 1 ? '' : 's');
  $('count').textContent = $('search').value ? count + ' of ' + nodes.length + ' match' : ['bean', 'service', 'reference'].map((kind) => total(kind)).join(', ');
}

function choose(node) {
  chosen?.item.firstChild.removeAttribute('aria-current');
  chosen = node;
  chosen?.item.firstChild.setAttribute('aria-current', 'true');
  $('details').hidden = $('all').hidden = !chosen;
  if (chosen) showDetails();
  if (nodes.length > 0) draw();
  search();
}

document.title = application + ': beans';
document.querySelector('h1').textContent = application;
const sorted = [...nodes].sort((a, b) => a.title.localeCompare(b.title, 'en', { numeric: true }));
fill($('list'), {}, sorted.map((node) => (node.item = item(node, node.subtitle))));
$('search').oninput = search;
$('search').onkeydown = ({ key }) => void (key === 'Enter' && choose(sorted.find(matches)));
$('all').onclick = () => choose(undefined);
$('in').onclick = () => setZoom(zoom * 1.4);
$('out').onclick = () => setZoom(zoom / 1.4);
choose(undefined);
`;
