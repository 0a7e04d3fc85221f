/** What the figures of a study need, each fetched when it is first asked for. */
import { once, path } from "../../api/client.js";
import { loadGraph } from "../../map/graph.js";
import { MARKED_BOTTLENECKS } from "../../map/scenes.js";
import { entriesOf } from "./policies.js";

/** @import { Bounds, CurvePoint, Diagnosis, Network, NodeResult, Site, Study } from "../../api/types.js" */
/** @typedef {ReturnType<typeof sourcesOf>} Sources */

/**
 * @param {import("../../api/client.js").Api} api
 * @param {Study} study
 */
export function sourcesOf(api, study) {
  const route = path`/networks/${study.network}`;
  const entries = entriesOf(study.rows);
  const { alpha, beta } = study.configuration;
  /** @type {() => Promise<Network>} */
  const network = once(() => api.get(route));
  const byRow = study.rows.map(({ runId, control, configuration }, row) => ({
    /** @type {() => Promise<CurvePoint[]>} */
    curve: once(() => api.get(path`/runs/${runId}/curve`)),
    /** @type {() => Promise<NodeResult[]>} */
    nodes: once(() => api.get(path`/runs/${runId}/nodes`)),
    /** @type {() => Promise<Site[]>} */
    sites: once(async () => (control.rounds ? api.get(path`/studies/${study.id}/sites?row=${row}`) : [])),
    /** @type {() => Promise<Bounds>} */
    bounds: once(() => api.post(`${route}/bounds`, configuration)),
  }));
  return {
    study,
    entries,
    network,
    byRow,
    graph: once(async () => loadGraph(api, await network())),
    /** @type {() => Promise<Diagnosis>} */
    diagnosis: once(() =>
      api.post(`${route}/diagnose`, { component: "largest", alpha, beta, count: MARKED_BOTTLENECKS }),
    ),
  };
}

/**
 * The places that a plan covers, and its people.
 * @param {Sources} sources
 * @param {import("./policies.js").Entry} entry
 */
export async function extentOf({ study, network, graph, byRow }, { row, policy }) {
  const { sizeProperty, component } = policy.configuration;
  // Today's network says nothing about the one that was planned for.
  if (study.networkChanged) return { places: null, leftOut: null, people: null, parts: null };
  const { nodeCount, largestComponentSize, componentCount } = await network();
  const places = component === "largest" ? largestComponentSize : nodeCount;
  let people = null;
  if (sizeProperty) {
    const covered = new Set((await byRow[row].nodes()).map((node) => node.id));
    const rows = (await graph()).nodes.filter((node) => covered.has(node.id));
    people = d3.sum(rows, (node) => Number(node.attributes[sizeProperty])) || null;
  }
  return { places, leftOut: nodeCount - places, people, parts: componentCount };
}

/** @typedef {Awaited<ReturnType<typeof extentOf>>} Extent */
