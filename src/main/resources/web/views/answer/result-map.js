/** The network under one plan: when each place is reached, and the sites of each round. */
import { NetworkMap } from "../../map/network-map.js";
import { byArrival, byCommunity, cutsOf, key, legendOf, sitesOf } from "../../map/scenes.js";
import { fill, h } from "../../ui/dom.js";
import { capitalised, chance, roundName } from "../../ui/format.js";
import { failure, select } from "../../ui/widgets.js";
import { likeliest } from "./calendar.js";

/** @import { Policy, Site } from "../../api/types.js" */
/** @import { Graph } from "../../map/graph.js" */

/** Of a round that a survey decides, so many sites are marked among all rounds, and when it is alone. */
const [LIKELY_AMONG_ALL, LIKELY_ALONE] = [2, 15];

/**
 * @param {Graph} graph
 * @param {Policy} policy
 * @param {Site[]} sites
 * @param {number | null} only the one round to mark
 */
function roundMarks({ markOf }, { control }, sites, only) {
  const taken = new Set();
  return (control.rounds ?? []).flatMap(({ sites: fixed }, round) => {
    if (only !== null && round !== only) return [];
    const free = likeliest(sites, round).filter((site) => !taken.has(site.id));
    const shown = fixed ? free : free.slice(0, only === null ? LIKELY_AMONG_ALL : LIKELY_ALONE);
    return shown.flatMap((site) => {
      const mark = markOf.get(site.id);
      const label = fixed || only === null ? site.label : `${site.label}, ${chance(site.chance)}`;
      taken.add(site.id);
      return mark === undefined ? [] : { mark, label, round, likely: !fixed };
    });
  });
}

/**
 * @param {import("./sources.js").Sources} sources
 * @param {import("./policies.js").Entry} entry
 */
export async function resultMap(sources, { policy, row }) {
  const own = sources.byRow[row];
  const [graph, nodes, sheet] = await Promise.all([sources.graph(), own.nodes(), own.sites()]);
  const { rounds } = policy.control;
  // A comparison need not keep results for each place.
  const { scene, legend } =
    nodes.length > 0 ? byArrival(graph, nodes, policy.configuration) : byCommunity(graph);
  const map = new NetworkMap(graph, scene);
  map.openOn(d3.range(graph.marks.length).filter((mark) => !scene.hollow?.(mark)));
  const below = h("div", { class: "stack" });
  const perRound = (rounds ?? []).map((_, round) => [String(round), capitalised(roundName(round))]);
  const view = select("show", [
    ["all", rounds ? "All rounds" : "Main sites"],
    ...perRound,
    ["cuts", "Bottlenecks"],
  ]);
  view.ariaLabel = "Show on the map";

  async function show() {
    const { value } = view;
    const cuts = value === "cuts" ? cutsOf(graph, (await sources.diagnosis()).bottlenecks) : [];
    if (value !== view.value) return;
    const only = value === "all" || value === "cuts" ? null : Number(value);
    /** @type {import("../../map/painter.js").SiteMark[]} */
    const sites = rounds ? roundMarks(graph, policy, sheet, only) : sitesOf(graph, nodes);
    map.show({ ...scene, sites, cuts });
    fill(
      below,
      legendOf(
        graph,
        ...legend,
        sites.some((site) => !site.likely) && key("site", rounds ? "Site, with its round" : "Main sites"),
        sites.some((site) => site.likely) && key("site likely", "Likely site"),
        value === "cuts" && key("cut", cuts.length > 0 ? "Bottlenecks" : "No bottlenecks were found"),
      ),
    );
  }

  view.addEventListener("change", () => show().catch((error) => fill(below, failure(error))));
  map.element.querySelector(".map-tools")?.prepend(view);
  await show();
  return [map.element, below];
}
