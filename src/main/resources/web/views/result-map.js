/** The network under one policy: coloured by arrival time or community, with sites and bottlenecks. */
import { NetworkMap } from "../map/network-map.js";
import { byArrival, byCommunity, cutsOf, key, legendOf, sitesOf } from "../map/scenes.js";
import { fill, h } from "../ui/dom.js";
import { choice } from "../ui/widgets.js";

/** @import { Diagnosis, NodeResult } from "../api/types.js" */

/**
 * @param {import("../map/graph.js").Graph} graph
 * @param {NodeResult[]} nodes
 * @param {Promise<Diagnosis>} diagnosis
 * @param {HTMLElement} caption
 */
export function resultMap(graph, nodes, diagnosis, caption) {
  const colourings = [byArrival(graph, nodes), byCommunity(graph)];
  const sites = sitesOf(graph, nodes);
  const map = new NetworkMap(graph, colourings[0].scene);
  const legend = h("div");
  /** @type {ReturnType<typeof cutsOf>} */
  let cuts = [];
  let shown = 0;

  /** @param {number} index */
  function show(index) {
    shown = index;
    map.show({ ...colourings[index].scene, sites, cuts });
    const siteKey = sites.length > 0 && key("site", "Main release sites");
    const cutKey = cuts.length > 0 && key("cut", "Bottlenecks");
    fill(legend, legendOf(graph, colourings[index].legend, siteKey, cutKey));
  }

  show(0);
  diagnosis.then(
    ({ bottlenecks }) => {
      cuts = cutsOf(graph, bottlenecks);
      show(shown);
    },
    (error) => legend.after(h("small", {}, `No bottlenecks are marked. ${error.message}`)),
  );
  const colourBy = choice("Colour by", ["Arrival time", "Community"], show);
  return [h("div", { class: "toolbar" }, caption, colourBy), map.element, legend];
}
