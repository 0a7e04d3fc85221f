/** Gives a place to every mark that has no coordinates. */

/** @import { Graph } from "./graph.js" */

const SLICE_MILLIS = 30;
const SPACING_SAMPLE = 100;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * @param {Graph} graph
 * @param {AbortSignal} signal
 */
export async function layOut(graph, signal) {
  if (graph.located) placeAmongNeighbours(graph);
  else await placeByForces(graph, signal);
}

/**
 * The usual distance from a mark to its nearest, judged by some of them.
 * @param {Graph} graph
 */
export function spacingOf({ marks }) {
  const sample = marks.filter((_, index) => index % Math.ceil(marks.length / SPACING_SAMPLE) === 0);
  return d3.median(sample, (a) => d3.min(marks, (b) => Math.hypot(a.x - b.x, a.y - b.y) || undefined)) ?? 1;
}

/** @param {Graph} graph */
function placeAmongNeighbours({ marks, lines }) {
  marks.forEach((mark, index) => {
    if (!Number.isNaN(mark.x)) return;
    const around = lines
      .filter((line) => line.source === index || line.target === index)
      .map((line) => marks[line.source + line.target - index]);
    for (const axis of /** @type {const} */ (["x", "y"])) {
      mark[axis] = d3.mean(around, (other) => other[axis]) ?? d3.mean(marks, (other) => other[axis]) ?? 0;
    }
  });
}

/**
 * Lays out the communities first and their nodes from there, which untangles far better than forces alone.
 * @param {Graph} graph
 * @param {AbortSignal} signal
 */
async function placeByForces({ marks, lines, grouped }, signal) {
  const communities = d3.groups(marks, (mark) => mark.community);
  const indexOf = new Map(communities.map(([community], index) => [community, index]));
  const end = (/** @type {number} */ mark) => indexOf.get(marks[mark].community) ?? 0;
  const between = d3
    .flatRollup(
      lines.filter((line) => end(line.source) !== end(line.target)),
      (group) => d3.sum(group, (line) => line.weight),
      (line) => Math.min(end(line.source), end(line.target)),
      (line) => Math.max(end(line.source), end(line.target)),
    )
    .map(([source, target, weight]) => ({ source, target, weight }));
  const heaviest = d3.max(between, (line) => line.weight) ?? 1;
  const radii = communities.map(([, members]) => 10 * Math.sqrt(d3.sum(members, (mark) => mark.size)));
  const gap = d3.mean(radii) ?? 0;

  /** @type {d3.SimulationNodeDatum[]} */
  const centres = communities.map((_, index) => spiral(index, 2 * gap));
  const springs = d3
    .forceLink(between.map((line) => ({ ...line })))
    .distance((_, i) => radii[between[i].source] + radii[between[i].target])
    .strength((line) => 0.5 * Math.sqrt(line.weight / heaviest));
  const coarse = d3
    .forceSimulation(centres)
    .force("springs", springs)
    .force("charge", d3.forceManyBody().strength(-0.3 * gap * gap))
    .force("room", d3.forceCollide((_, i) => radii[i] + 0.3 * gap).iterations(2));
  await settle(coarse, grouped ? 0.06 : 0.01, 300, signal);

  communities.forEach(([, members], index) => {
    members.forEach((mark, i) => {
      const offset = spiral(i, 10);
      mark.x = (centres[index].x ?? 0) + offset.x;
      mark.y = (centres[index].y ?? 0) + offset.y;
    });
  });
  if (grouped) return;

  const fine = d3
    .forceSimulation(marks)
    .alpha(0.6)
    .force("springs", d3.forceLink(lines.map((line) => ({ ...line }))).distance(24))
    .force("charge", d3.forceManyBody().strength(-30).theta(1.2));
  await settle(fine, 0.015, marks.length > 1000 ? 120 : 300, signal);
}

/**
 * The point of that number on a sunflower spiral.
 * @param {number} index
 * @param {number} step
 */
function spiral(index, step) {
  const radius = step * Math.sqrt(index);
  return { x: radius * Math.cos(index * GOLDEN_ANGLE), y: radius * Math.sin(index * GOLDEN_ANGLE) };
}

/**
 * Runs a simulation in short slices, so that the page keeps answering.
 * @template {d3.SimulationNodeDatum} Body
 * @param {d3.Simulation<Body, undefined>} simulation
 * @param {number} gravity
 * @param {number} ticks
 * @param {AbortSignal} signal
 */
async function settle(simulation, gravity, ticks, signal) {
  simulation
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / ticks))
    .force("x", d3.forceX().strength(gravity))
    .force("y", d3.forceY().strength(1.6 * gravity));
  let sliceStart = performance.now();
  for (let tick = 0; tick < ticks; tick++) {
    simulation.tick();
    if (performance.now() - sliceStart > SLICE_MILLIS) {
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      sliceStart = performance.now();
    }
  }
}
