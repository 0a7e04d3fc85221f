/** A finished study. The figures follow the policy that is chosen in the table, and so does the address. */
import { once, path } from "../api/client.js";
import { boundsChart } from "../charts/bounds.js";
import { curvesChart } from "../charts/curves.js";
import { frontierChart } from "../charts/frontier.js";
import { loadGraph } from "../map/graph.js";
import { MARKED_BOTTLENECKS } from "../map/scenes.js";
import { fill, h } from "../ui/dom.js";
import { capitalised } from "../ui/format.js";
import { card, later, notice } from "../ui/widgets.js";
import { chip, entriesOf, policyTable } from "./policies.js";
import { recommendation } from "./recommendation.js";
import { replay } from "./replay.js";
import { reproduce } from "./reproduce.js";
import { resultMap } from "./result-map.js";

/** @import { Api } from "../api/client.js" */
/** @import { Bounds, CurvePoint, Diagnosis, NodeResult, Study } from "../api/types.js" */
/** @import { Entry } from "./policies.js" */

/**
 * What the figures need, each fetched when it is first asked for.
 * @param {Api} api
 * @param {Study} study
 * @param {Entry[]} entries
 */
function sources(api, study, entries) {
  const network = path`/networks/${study.network}`;
  const { component = "all", alpha, beta } = study.configuration;
  return {
    graph: once(async () => loadGraph(api, await api.get(network), component)),
    /** @type {() => Promise<Diagnosis>} */
    diagnosis: once(() =>
      api.post(`${network}/diagnose`, { component, alpha, beta, count: MARKED_BOTTLENECKS }),
    ),
    /** @type {() => Promise<CurvePoint[][]>} */
    curves: once(() => Promise.all(entries.map(({ policy }) => api.get(path`/runs/${policy.runId}/curve`)))),
    /** @type {(() => Promise<NodeResult[]>)[]} */
    nodes: entries.map(({ policy }) => once(() => api.get(path`/runs/${policy.runId}/nodes`))),
    bounds: once(async () => {
      /** @type {Bounds[]} */
      const all = [];
      // One at a time: the first call works out what the others reuse.
      for (const { policy } of entries) all.push(await api.post(`${network}/bounds`, policy.configuration));
      return all;
    }),
  };
}

/**
 * @param {Api} api
 * @param {Study} study
 * @param {string | null} letter of the policy to show first
 */
export function results(api, study, letter) {
  const entries = entriesOf(study.rows);
  const load = sources(api, study, entries);
  const best = entries[0].policy;
  const budget = best.budget ?? study.configuration.budget;
  const place = () => h("div", { class: "stack slot" });
  const [map, curves, frontier, bounds, player, cypher] = d3.range(6).map(place);

  /** @param {number} chosen */
  function show(chosen) {
    const entry = entries[chosen];
    const { policy } = entry;
    const caption = () =>
      h("p", { class: "policy caption" }, chip(entry), h("span", {}, capitalised(policy.label)));
    fill(
      curves,
      later("Loading…", async () => curvesChart(entries, await load.curves(), chosen)),
    );
    fill(frontier, frontierChart(entries, chosen, budget));
    fill(cypher, reproduce(study, entry));
    if (study.networkChanged) return;
    fill(
      map,
      later("Drawing the network…", async () => {
        const [graph, nodes] = await Promise.all([load.graph(), load.nodes[chosen]()]);
        return resultMap(graph, nodes, load.diagnosis(), caption());
      }),
    );
    fill(
      bounds,
      later("Proving bounds…", async () => boundsChart(entries, await load.bounds(), chosen)),
    );
    fill(
      player,
      later("Loading…", async () => replay(api, await load.graph(), policy, load.diagnosis(), caption())),
    );
  }

  /** @param {number} chosen */
  function choose(chosen) {
    history.replaceState(null, "", path`#/studies/${study.id}?policy=${entries[chosen].letter}`);
    // Each figure holds its height while the next loads, so that the table stays under the pointer.
    for (const slot of [map, curves, bounds, player])
      slot.style.setProperty("--held", `${slot.offsetHeight}px`);
    show(chosen);
  }

  const first = Math.max(
    0,
    entries.findIndex((entry) => entry.letter === letter),
  );
  show(first);
  const current = !study.networkChanged;
  return [
    !current &&
      notice(
        "The network has changed since this was computed. The results describe it as it was, so its map, " +
          "bounds and replay are left out.",
      ),
    h(
      "div",
      { class: best.recommended && current ? "columns aside" : "stack" },
      best.recommended && recommendation(best),
      current && card("Where it spreads", null, map),
    ),
    card("Policies", "Choose one to see it in every figure.", policyTable(entries, first, choose)),
    h(
      "div",
      { class: "columns" },
      card("Adoption", "The bands hold half, and nine in ten, of the chosen policy's replicates.", curves),
      card("Time against cost", "The line joins the policies that no other beats on both.", frontier),
    ),
    current &&
      card("Replay", "One replicate, flip by flip. The spread stalls where the boundary is thin.", player),
    h(
      "div",
      { class: current ? "columns" : "stack" },
      current &&
        card(
          "Proven bounds",
          "The true mean lies on the bar. The dot is the simulated one, with its 95% interval.",
          bounds,
        ),
      card("Reproduce it", "The same seed gives the same numbers.", cypher),
    ),
  ];
}
