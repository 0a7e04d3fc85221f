/** One network: the form that starts a plan, the map on which its places are picked, and its diagnosis. */
import { once, path } from "../api/client.js";
import { loadGraph } from "../map/graph.js";
import { fill, h } from "../ui/dom.js";
import { plural } from "../ui/format.js";
import { bullets, button, card, failure, heading, later, warnings } from "../ui/widgets.js";
import { diagnosisText } from "./ask/diagnosis.js";
import { Picks } from "./ask/picks.js";
import { pickingMap } from "./ask/picking-map.js";
import { planForm } from "./ask/plan-form.js";
import { studyList } from "./study-list.js";

/** @import { Api } from "../api/client.js" */
/** @import { Configuration, Diagnosis, Network, NodeRow, Study } from "../api/types.js" */

const LISTED_BOTTLENECKS = 5;
const LISTED_NODES = 25000;
/** A price or a population must be known for every place, so a few places show which columns there are. */
const SAMPLED_NODES = 50;

/**
 * @param {Api} api
 * @param {string} name
 * @param {URLSearchParams} query `from` names a plan whose question fills the form, and `fit` a fit to use
 */
export async function networkView(api, name, query) {
  const [route, from] = [path`/networks/${name}`, query.get("from")];
  /** @type {[Network, NodeRow[], Study[], Study | null]} */
  const [network, sample, studies, earlier] = await Promise.all([
    api.get(route),
    api.get(`${route}/nodes?limit=${SAMPLED_NODES}`),
    api.get(path`/studies?network=${name}&status=done`),
    from ? api.get(path`/studies/${from}`) : null,
  ]);
  const { nodeCount, linkCount, componentCount, doubts } = network;
  const keys = { component: "largest", count: LISTED_BOTTLENECKS, maxListed: LISTED_NODES };
  /** @type {() => Promise<Diagnosis>} */
  const diagnosis = once(() => api.post(`${route}/diagnose`, keys));
  /** @type {Configuration} */
  const asked = earlier?.configuration ?? { rounds: 4, timeUnit: "week", fitId: query.get("fit") };
  const picks = new Picks(asked);
  const fits = studies.filter((study) => study.kind === "fit");
  const outcome = h("div");

  async function remove() {
    if (!confirm(`Delete the network ${name}, with all its plans and fits?`)) return;
    try {
      await api.send("DELETE", `${route}?discardRuns=true`);
      location.hash = "#/";
    } catch (error) {
      fill(outcome, failure(error));
    }
  }

  const map = later("Drawing the network…", async () =>
    pickingMap(await loadGraph(api, network), picks, diagnosis()),
  );
  const remarks = network.warnings.filter((warning) => !doubts.includes(warning));
  const facts = [plural(nodeCount, "place"), plural(linkCount, "link")];
  if (componentCount > 1) facts.push(`${plural(componentCount, "part")} with no link between them`);
  const fitLink = h("a", { class: "button", href: path`#/networks/${name}/fit` }, "Fit a history");
  return h(
    "div",
    { class: "stack" },
    heading([["Networks", "#/"]], name, facts, fitLink, button("Delete", remove)),
    outcome,
    warnings("This network may have been read wrongly", doubts),
    remarks.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, `${plural(remarks.length, "remark")} from loading`),
        bullets(remarks),
      ),
    h(
      "div",
      { class: "columns aside" },
      h(
        "div",
        { class: "stack" },
        card("Make a plan", null, planForm(api, { network, sample, fits, asked, picks })),
        card(
          "Earlier plans and fits",
          null,
          later("Loading…", () => studyList(api, name)),
        ),
      ),
      h(
        "div",
        { class: "stack" },
        card("Places and bottlenecks", null, map),
        card(
          "Diagnosis",
          componentCount > 1 && "Of the largest part only.",
          later("Looking for bottlenecks…", () => diagnosis().then(diagnosisText)),
        ),
      ),
    ),
  );
}
