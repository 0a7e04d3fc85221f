/** One network: its load warnings, its map, its diagnosis, and the form that starts a plan. */
import { path } from "../api/client.js";
import { loadGraph } from "../map/graph.js";
import { NetworkMap } from "../map/network-map.js";
import { MARKED_BOTTLENECKS, byCommunity, cutsOf, key, legendOf } from "../map/scenes.js";
import { ORIGINAL } from "../ui/colours.js";
import { fill, h } from "../ui/dom.js";
import { plural } from "../ui/format.js";
import { button, card, failure, heading, later, notice, prose } from "../ui/widgets.js";
import { bottleneckList, diagnosisText } from "./diagnosis.js";
import { planForm } from "./plan-form.js";
import { studyList } from "./study-list.js";

/** @import { Api } from "../api/client.js" */
/** @import { Bottleneck, Diagnosis, Network } from "../api/types.js" */
/** @import { Graph } from "../map/graph.js" */

const LISTED_BOTTLENECKS = 5;

/**
 * @param {Api} api
 * @param {string} name
 */
export async function networkView(api, name) {
  /** @type {Network} */
  const network = await api.get(path`/networks/${name}`);
  const { nodeCount, linkCount, componentCount, largestComponentSize, warnings } = network;
  const component = componentCount > 1 ? "largest" : "all";
  /** @type {Promise<Diagnosis>} */
  const diagnosis = api.post(path`/networks/${name}/diagnose`, { component, count: LISTED_BOTTLENECKS });
  const outcome = h("div");

  async function remove() {
    if (!confirm(`Delete the network ${name}, with all its plans and runs?`)) return;
    try {
      await api.send("DELETE", path`/networks/${name}?discardRuns=true`);
      location.hash = "#/";
    } catch (error) {
      fill(outcome, failure(error));
    }
  }

  const map = later("Drawing the network…", async () => {
    const graph = await loadGraph(api, network, component);
    return mapWithBottlenecks(graph, diagnosis);
  });
  const facts = [plural(nodeCount, "node"), plural(linkCount, "link")];
  return h(
    "div",
    { class: "stack" },
    heading([["Networks", "#/"]], name, facts, button("Delete", remove)),
    outcome,
    warnings.length > 0 &&
      notice(
        h("strong", {}, "While loading"),
        h(
          "ul",
          {},
          warnings.map((warning) => h("li", {}, prose(warning))),
        ),
      ),
    componentCount > 1 &&
      notice(
        `Nothing spreads between this network's ${plural(componentCount, "component")}. The map, the ` +
          `diagnosis and plans cover the largest, with ${plural(largestComponentSize, "node")}.`,
      ),
    h(
      "div",
      { class: "columns aside" },
      h(
        "div",
        { class: "stack" },
        card(
          "Diagnosis",
          null,
          later("Looking for bottlenecks…", () => diagnosis.then(diagnosisText)),
        ),
        card("Plan a release", null, planForm(api, name, component)),
        card(
          "Earlier plans",
          null,
          later("Loading…", () => studyList(api, name)),
        ),
      ),
      card("Communities and bottlenecks", null, map),
    ),
  );
}

/**
 * The map, and under it the bottlenecks as soon as they are known. Choosing one shows what lies behind it.
 * @param {Graph} graph
 * @param {Promise<Diagnosis>} diagnosis
 */
function mapWithBottlenecks(graph, diagnosis) {
  const { scene, legend } = byCommunity(graph);
  const map = new NetworkMap(graph, scene);
  const below = h("div", { class: "stack" }, legendOf(graph, legend));

  /** @param {Bottleneck[]} bottlenecks */
  function mark(bottlenecks) {
    const showWorst = () =>
      map.show({ ...scene, cuts: cutsOf(graph, bottlenecks.slice(0, MARKED_BOTTLENECKS)) });
    const list = bottleneckList(graph, bottlenecks, (chosen) => {
      if (!chosen) return showWorst();
      const behind = new Set(chosen.nodes.map((id) => graph.markOf.get(id)));
      const colour = (/** @type {number} */ index) => (behind.has(index) ? scene.colour(index) : ORIGINAL);
      map.show({ colour, cuts: cutsOf(graph, [chosen]) });
    });
    showWorst();
    fill(below, legendOf(graph, legend, key("cut", "Links across a bottleneck")), list);
  }

  // The diagnosis's own card tells of a failure.
  diagnosis.then(
    ({ bottlenecks }) => bottlenecks.length > 0 && mark(bottlenecks),
    () => {},
  );
  return [map.element, below];
}
