/** One network: its load warnings, its map, its diagnosis, and the form that starts a plan. */
import { once, path } from "../api/client.js";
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
/** @import { Diagnosis, Network } from "../api/types.js" */
/** @import { Graph } from "../map/graph.js" */

const LISTED_BOTTLENECKS = 5;
const LISTED_NODES = 25000;

/**
 * @param {Api} api
 * @param {string} name
 */
export async function networkView(api, name) {
  /** @type {Network} */
  const network = await api.get(path`/networks/${name}`);
  const { nodeCount, linkCount, componentCount, largestComponentSize, warnings } = network;
  const component = componentCount > 1 ? "largest" : "all";
  const keys = { component, count: LISTED_BOTTLENECKS, maxListed: LISTED_NODES };
  /** @type {() => Promise<Diagnosis>} */
  const diagnosis = once(() => api.post(path`/networks/${name}/diagnose`, keys));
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
    return mapWithBottlenecks(graph, diagnosis());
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
          later("Looking for bottlenecks…", () => diagnosis().then(diagnosisText)),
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

  /** @param {Diagnosis} found */
  function mark({ bottlenecks, configuration }) {
    if (bottlenecks.length === 0) return;
    const showWorst = () =>
      map.show({ ...scene, cuts: cutsOf(graph, bottlenecks.slice(0, MARKED_BOTTLENECKS)) });
    const list = bottleneckList(graph, bottlenecks, (chosen) => {
      if (!chosen) return showWorst();
      const behind = d3.rollup(
        chosen.nodes,
        (ids) => ids.length,
        (id) => graph.markOf.get(id),
      );
      const colour = (/** @type {number} */ index) =>
        d3.interpolateLab(ORIGINAL, scene.colour(index))((behind.get(index) ?? 0) / graph.marks[index].size);
      map.show({ colour, cuts: cutsOf(graph, [chosen]) });
    });
    const note = h(
      "small",
      {},
      `Waits are for β = ${configuration.beta}. Press a number to see what lies behind it.`,
    );
    showWorst();
    fill(below, legendOf(graph, legend, key("cut", "Links across a bottleneck")), list, note);
  }

  // The diagnosis's own card tells of a failure.
  diagnosis.then(mark, () => {});
  return [map.element, below];
}
