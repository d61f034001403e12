/**
 * The strongly connected components of a graph on 0, 1, 2…, by Tarjan's algorithm on a stack of its own.
 * A component follows those that it reaches, and otherwise keeps its place.
 */
export function components(edges: readonly (readonly number[])[]): number[][] {
  const DONE = edges.length + 1;
  const order = new Int32Array(edges.length);
  const low = new Int32Array(edges.length);
  const nextEdge = new Int32Array(edges.length);
  const open: number[] = [];
  const result: number[][] = [];
  let visited = 0;
  for (let root = 0; root < edges.length; root++) {
    const path = order[root] === 0 ? [root] : [];
    while (path.length > 0) {
      const v = path[path.length - 1];
      if (order[v] === 0) {
        order[v] = low[v] = ++visited;
        open.push(v);
      }
      if (nextEdge[v] < edges[v].length) {
        const w = edges[v][nextEdge[v]];
        if (order[w] === 0) {
          path.push(w);
        } else {
          low[v] = Math.min(low[v], low[w]);
          nextEdge[v]++;
        }
        continue;
      }
      path.pop();
      if (low[v] < order[v]) continue;
      const component = open.splice(open.lastIndexOf(v));
      for (const w of component) low[w] = DONE;
      result.push(component.sort((a, b) => a - b));
    }
  }
  return result;
}

export function isCyclic(component: readonly number[], edges: readonly (readonly number[])[]): boolean {
  return component.length > 1 || edges[component[0]].includes(component[0]);
}
