/** How a file was read: its doubts, its columns, and a map of what would be stored. */
import { graphOf } from "../../map/graph.js";
import { NetworkMap } from "../../map/network-map.js";
import { byCommunity } from "../../map/scenes.js";
import { h } from "../../ui/dom.js";
import { count, number, plural } from "../../ui/format.js";
import { term } from "../../ui/terms.js";
import { bullets, button, figure, later, notice, prose, table } from "../../ui/widgets.js";

/** @import { Doubt, Inspection, LinkRow } from "../../api/types.js" */

const LAYOUTS = {
  links: "a list of links",
  places: "a table of places",
  matrix: "a matrix of weights",
  graph: "places and links",
  neighbours: "places, each with its neighbours",
  nominations: "people, each with those they named",
};
/** @type {Record<string, string>} */
const ROLES = {
  source: "start of a link",
  target: "end of a link",
  attribute: "kept with the place",
  node: "a place",
  ignored: "not used",
};
const MOST_COLUMNS = 12;

/**
 * @param {Doubt[]} doubts
 * @param {(choice: Doubt["choices"][number]) => void} settle
 */
export function doubtList(doubts, settle) {
  return doubts.map(({ code, text, choices }) => {
    const accepted = { label: "It is right as read", keys: { confirm: code } };
    const all = choices.some(({ keys }) => keys.confirm === code) ? choices : [...choices, accepted];
    const buttons = all.map((choice) => button(choice.label, () => settle(choice)));
    return notice(
      h("p", {}, h("strong", {}, term("doubt", "A doubt"), ". "), prose(text)),
      h("div", { class: "actions" }, buttons),
    );
  });
}

/**
 * @param {Inspection} found
 * @param {AbortSignal} signal
 */
export function reading(found, signal) {
  const { nodeCount, linkCount, componentCount, largestComponentSize, columns, firstLinks, preview } = found;
  const remarks = found.warnings.filter((warning) => !found.doubts.includes(warning));
  const parts = componentCount > 1 ? `the largest has ${count(largestComponentSize)}` : "all are joined";
  const columnRows = columns.map(({ position, name, role, sample }) => [
    name || `Column ${position}`,
    ROLES[role] ?? role,
    sample.slice(0, 2).join(", "),
  ]);
  const linkRows = firstLinks.slice(0, 4).map((link) => [link.source, link.target, number(link.weight)]);
  const facts = h(
    "div",
    { class: "stack" },
    h("h3", {}, `Read as ${LAYOUTS[found.layout]} (${found.format}). Nothing is stored yet.`),
    h(
      "dl",
      { class: "figures" },
      figure(term("place", "Places"), count(nodeCount), plural(linkCount, "link")),
      figure(term("part", "Parts"), count(componentCount), parts),
    ),
    remarks.length > 0 && bullets(remarks),
    found.layout !== "matrix" &&
      columns.length > 0 &&
      table(["Column", "Read as", "Such as"], columnRows.slice(0, MOST_COLUMNS)),
    found.layout !== "matrix" &&
      columns.length > MOST_COLUMNS &&
      h("small", {}, `And ${plural(columns.length - MOST_COLUMNS, "more column")}.`),
    found.layout !== "places" &&
      linkRows.length > 0 &&
      table(["First links: from", "To", "#Weight"], linkRows),
  );
  const map = later("Drawing the network…", async () => {
    const nodes = preview.nodes.map((node) => ({ id: node.id, attributes: node }));
    const members = partsOf(preview.nodes, preview.complete ? preview.links : null);
    const graph = await graphOf({ members, nodes, links: preview.links, grouped: false }, signal);
    const cut = `The map shows only ${plural(nodes.length, "place")} and ${plural(preview.links.length, "link")}.`;
    return [
      new NetworkMap(graph, byCommunity(graph).scene).element,
      !preview.complete && h("small", {}, cut),
    ];
  });
  return h("section", { class: "columns aside", "aria-label": "How it was read" }, facts, map);
}

/**
 * Numbers the parts, so that each gets a colour.
 * @param {{id: string}[]} nodes
 * @param {LinkRow[] | null} links null if some are missing, and all places then count as one part
 */
function partsOf(nodes, links) {
  const ends = (links ?? []).flatMap(({ source, target }) => [
    [source, target],
    [target, source],
  ]);
  const around = d3.group(ends, ([from]) => from);
  /** @type {Map<string, number>} */
  const parts = new Map();
  return nodes.map(({ id }, index) => {
    const reached = new Set(parts.has(id) ? [] : [id]);
    for (const each of reached) {
      parts.set(each, links ? index : 0);
      for (const [, to] of around.get(each) ?? []) reached.add(to);
    }
    return { id, communityId: parts.get(id) ?? 0 };
  });
}
