/** Fetches a network as marks and lines to draw: a mark per node or, where it is large, per community. */
import { path } from "../api/client.js";
import { CATEGORIES } from "../ui/colours.js";
import { layOut } from "./layout.js";
import { outlinesAround } from "./outlines.js";
import { namesOf } from "./places.js";
import { onPlane } from "./plane.js";

/** @import { Api } from "../api/client.js" */
/** @import { LinkRow, Membership, Network, NodeRow } from "../api/types.js" */

/**
 * @typedef {object} Mark
 * @property {string} label
 * @property {string} id of its node, or of its community
 * @property {number} size how many nodes it stands for
 * @property {number} community
 * @property {number} x NaN until it has a place
 * @property {number} y
 */

/** @typedef {{source: number, target: number, weight: number}} Line */

/**
 * @typedef {object} Graph
 * @property {Mark[]} marks
 * @property {Line[]} lines
 * @property {Map<string, number>} markOf by node id
 * @property {Map<string, string>} names by node id, for the nodes that have one
 * @property {Map<number, string>} colours by community
 * @property {boolean} grouped whether marks are communities
 * @property {boolean} located whether marks lie on the network's own coordinates
 * @property {NodeRow[]} nodes none if the network is very large
 * @property {import("./plane.js").Globe} [globe] if those are latitudes and longitudes
 * @property {Promise<Path2D>} [outlines] of the land
 */

const MOST_NODES = 4000;
const MOST_LINKS = 40000;
/** Above this, names and coordinates are not worth their download. */
const MOST_ATTRIBUTED_NODES = 50000;

/** @type {{key: string, graph: Graph} | undefined} */
let last;

/** To be called when a network is stored, since a new table of places leaves its fingerprint as it was. */
export function forgetGraph() {
  last = undefined;
}

/**
 * The whole network, also where a plan covers only a part: what it leaves out must be seen.
 * @param {Api} api
 * @param {Network} network
 * @returns {Promise<Graph>}
 */
export async function loadGraph(api, { name, fingerprint, nodeCount, linkCount }) {
  const key = JSON.stringify([name, fingerprint]);
  if (last?.key === key) return last.graph;

  const route = path`/networks/${name}`;
  const grouped = nodeCount > MOST_NODES || linkCount > MOST_LINKS;
  /** @type {Membership[]} */
  const members = await api.post(`${route}/communities`, {});
  /** @type {[NodeRow[], LinkRow[]]} */
  const [nodes, links] = await Promise.all([
    nodeCount > MOST_ATTRIBUTED_NODES ? [] : api.get(`${route}/nodes`),
    grouped ? api.post(`${route}/communities/links`, {}) : api.get(`${route}/links`),
  ]);
  const graph = await graphOf({ members, nodes, links, grouped }, api.signal);
  last = { key, graph };
  return graph;
}

/**
 * @param {{members: Membership[], nodes: NodeRow[], links: LinkRow[], grouped: boolean}} rows
 * @param {AbortSignal} signal
 * @returns {Promise<Graph>}
 */
export async function graphOf({ members, nodes, links, grouped }, signal) {
  const names = namesOf(nodes);
  const groups = d3.groups(members, (member) => (grouped ? String(member.communityId) : member.id));
  const indexOf = new Map(groups.map(([id], index) => [id, index]));
  const { positions, globe } = onPlane(nodes);
  const marks = groups.map(([id, group]) => ({
    id,
    label: grouped ? `Community ${id}` : (names.get(id) ?? id),
    size: group.length,
    community: group[0].communityId,
    x: d3.mean(group, (member) => positions.get(member.id)?.[0]) ?? NaN,
    y: d3.mean(group, (member) => positions.get(member.id)?.[1]) ?? NaN,
  }));
  const end = (/** @type {string} */ id) => indexOf.get(String(id)) ?? -1;
  const lines = links
    .map((link) => ({ source: end(link.source), target: end(link.target), weight: link.weight }))
    .filter((line) => line.source !== line.target && line.source >= 0 && line.target >= 0);

  const graph = {
    marks,
    lines,
    names,
    nodes,
    grouped,
    globe,
    markOf: new Map(groups.flatMap(([, group], index) => group.map((member) => [member.id, index]))),
    colours: communityColours(marks, lines),
    located: positions.size > 0,
  };
  await layOut(graph, signal);
  return { ...graph, outlines: globe && outlinesAround(globe) };
}

/**
 * There are more communities than colours, so each takes the colour that it touches least.
 * @param {Mark[]} marks
 * @param {Line[]} lines
 */
function communityColours(marks, lines) {
  const ends = lines.map((line) => [marks[line.source].community, marks[line.target].community]);
  const neighbours = d3.group([...ends, ...ends.map((pair) => pair.toReversed())], ([from]) => from);
  /** @type {Map<number, string>} */
  const colours = new Map();
  const uses = CATEGORIES.map(() => 0);
  for (const community of new Set(marks.map((mark) => mark.community))) {
    const touched = (neighbours.get(community) ?? []).map(([, to]) => colours.get(to));
    const clashes = CATEGORIES.map((colour) => touched.filter((other) => other === colour).length);
    const pick = d3.minIndex(CATEGORIES, (_, i) => clashes[i] * marks.length + uses[i]);
    uses[pick]++;
    colours.set(community, CATEGORIES[pick]);
  }
  return colours;
}
