/**
 * The strongly connected components of a graph (Tarjan's algorithm, without recursion). A component comes after
 * those that it leads to, and within one a node comes after those that were reached from it.
 */
export function stronglyConnected<Node>(roots: readonly Node[], edgesOf: (node: Node) => readonly Node[]): Node[][] {
  interface Visit {
    readonly node: Node;
    readonly edges: readonly Node[];
    readonly index: number;
    /** How many finished nodes were without a component when this one was entered. */
    readonly mark: number;
    next: number;
    low: number;
    placed: boolean;
  }
  const components: Node[][] = [];
  const visits = new Map<Node, Visit>();
  const finished: Visit[] = [];
  const path: Visit[] = [];
  const enter = (node: Node): void => {
    const { size: index } = visits;
    const visit = { node, edges: edgesOf(node), index, mark: finished.length, next: 0, low: index, placed: false };
    visits.set(node, visit);
    path.push(visit);
  };
  const place = (visit: Visit): Node => {
    visit.placed = true;
    return visit.node;
  };
  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      if (visit.next < visit.edges.length) {
        const target = visit.edges[visit.next++]!;
        const known = visits.get(target);
        if (!known) enter(target);
        else if (!known.placed) visit.low = Math.min(visit.low, known.index);
        continue;
      }
      finished.push(path.pop()!);
      if (visit.low < visit.index) {
        const parent = path.at(-1)!;
        parent.low = Math.min(parent.low, visit.low);
        continue;
      }
      components.push(finished.splice(visit.mark).map(place));
    }
  }
  return components;
}

/** The components among `nodes` alone. */
export function componentsWithin<Node>(nodes: readonly Node[], edgesOf: (node: Node) => readonly Node[]): Node[][] {
  const inside = new Set(nodes);
  return stronglyConnected(nodes, (node) => edgesOf(node).filter((target) => inside.has(target)));
}

/** The shortest way from a node back to itself, with the node at both ends. There must be one. */
export function shortestCycle<Node>(start: Node, edgesOf: (node: Node) => readonly Node[]): Node[] {
  const cameFrom = new Map<Node, Node>();
  const queue = [start];
  for (const node of queue) {
    for (const target of edgesOf(node)) {
      if (cameFrom.has(target)) continue;
      cameFrom.set(target, node);
      queue.push(target);
    }
    if (cameFrom.has(start)) break;
  }
  const cycle = [start];
  do cycle.push(cameFrom.get(cycle.at(-1)!)!);
  while (cycle.at(-1) !== start);
  return cycle.reverse();
}
