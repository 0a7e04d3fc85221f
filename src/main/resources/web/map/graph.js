/** Fetches a network as marks and lines to draw: a mark per node or, where it is large, per community. */
import { path } from "../api/client.js";
import { CATEGORIES } from "../ui/colours.js";
import { layOut } from "./layout.js";

/** @import { Api } from "../api/client.js" */
/** @import { LinkRow, Membership, Network, NodeRow } from "../api/types.js" */

/**
 * @typedef {object} Mark
 * @property {string} label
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
 */

const MOST_NODES = 4000;
const MOST_LINKS = 40000;
/** Above this, names and coordinates are not worth their download. */
const MOST_ATTRIBUTED_NODES = 50000;

/** @type {{key: string, graph: Graph} | undefined} */
let last;

/**
 * @param {Api} api
 * @param {Network} network
 * @param {string} component
 * @returns {Promise<Graph>}
 */
export async function loadGraph(api, network, component) {
  const key = JSON.stringify([network.name, network.fingerprint, component]);
  if (last?.key === key) return last.graph;

  const route = path`/networks/${network.name}`;
  const query = path`?component=${component}`;
  const nodeCount = component === "largest" ? network.largestComponentSize : network.nodeCount;
  const grouped = nodeCount > MOST_NODES || network.linkCount > MOST_LINKS;
  /** @type {Membership[]} */
  const members = await api.post(`${route}/communities`, { component });
  /** @type {[NodeRow[], LinkRow[]]} */
  const [nodes, links] = await Promise.all([
    nodeCount > MOST_ATTRIBUTED_NODES ? [] : api.get(`${route}/nodes${query}`),
    grouped ? api.post(`${route}/communities/links`, { component }) : api.get(`${route}/links${query}`),
  ]);

  const named = nodes.filter((node) => node.attributes.name != null);
  const names = new Map(named.map((node) => [node.id, String(node.attributes.name)]));
  const groups = d3.groups(members, (member) => (grouped ? String(member.communityId) : member.id));
  const indexOf = new Map(groups.map(([id], index) => [id, index]));
  const places = coordinates(nodes);
  const marks = groups.map(([id, group]) => ({
    label: grouped ? `Community ${id}` : (names.get(id) ?? id),
    size: group.length,
    community: group[0].communityId,
    x: d3.mean(group, (member) => places.get(member.id)?.[0]) ?? NaN,
    y: d3.mean(group, (member) => places.get(member.id)?.[1]) ?? NaN,
  }));
  const end = (/** @type {string} */ id) => indexOf.get(String(id)) ?? -1;
  const lines = links
    .map((link) => ({ source: end(link.source), target: end(link.target), weight: link.weight }))
    .filter((line) => line.source !== line.target && line.source >= 0 && line.target >= 0);

  const graph = {
    marks,
    lines,
    names,
    grouped,
    markOf: new Map(groups.flatMap(([, group], index) => group.map((member) => [member.id, index]))),
    colours: communityColours(marks, lines),
    located: places.size > 0,
  };
  await layOut(graph, api.signal);
  last = { key, graph };
  return graph;
}

/**
 * Positions on a plane, y downwards, by node id. Empty unless nine nodes in ten have coordinates.
 * @param {NodeRow[]} nodes
 * @returns {Map<string, [number, number]>}
 */
function coordinates(nodes) {
  const pairs = (/** @type {string} */ first, /** @type {string} */ second) => {
    const found = nodes.flatMap(({ id, attributes: { [first]: a, [second]: b } }) =>
      typeof a === "number" && typeof b === "number"
        ? [{ id, at: /** @type {[number, number]} */ ([a, b]) }]
        : [],
    );
    const apart = new Set(found.map(({ at }) => String(at))).size > 1;
    return apart && found.length >= 0.9 * nodes.length ? found : [];
  };
  const globe = pairs("longitude", "latitude");
  if (globe.length === 0) return new Map(pairs("x", "y").map(({ id, at }) => [id, [at[0], -at[1]]]));
  const points = globe.map(({ at }) => at);
  const centre = d3.geoCentroid({ type: "MultiPoint", coordinates: points });
  const projection = points.every((point) => d3.geoDistance(point, centre) < Math.PI / 2)
    ? d3.geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]])
    : d3.geoEqualEarth();
  return new Map(globe.map(({ id, at }) => [id, projection(at) ?? [NaN, NaN]]));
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
