/** A finished study. Everything follows the plan that is chosen, and so does the address. */
import { path } from "../../api/client.js";
import { boundsChart } from "../../charts/bounds.js";
import { curvesChart } from "../../charts/curves.js";
import { frontierChart } from "../../charts/frontier.js";
import { fill, h } from "../../ui/dom.js";
import { term } from "../../ui/terms.js";
import { inUnit } from "../../ui/time.js";
import { card, empty, fold, later, notice } from "../../ui/widgets.js";
import { planParts } from "./plan-parts.js";
import { caption, entryAt, hasCampaign, planSelect, policyTable } from "./policies.js";
import { replay } from "./replay.js";
import { reproduce } from "./reproduce.js";
import { extentOf, sourcesOf } from "./sources.js";
import { takeAlong } from "./take-along.js";

/** @import { Api } from "../../api/client.js" */
/** @import { Entry } from "./policies.js" */

/**
 * The cards for those who open them.
 * @param {Api} api
 * @param {import("./sources.js").Sources} sources
 * @param {() => Entry} chosen
 */
function foldsOf(api, sources, chosen) {
  const { study, entries, byRow } = sources;
  const query = fold("Reproduce it", "The same seed gives the same numbers.", () =>
    reproduce(study, chosen()),
  );
  if (study.networkChanged) return [query];
  const player = fold(
    "Replay",
    ["One ", term("simulation"), ". The spread stalls where the ", term("boundary"), " is thin."],
    () =>
      later("Loading…", async () => {
        const entry = chosen();
        const { places } = await extentOf(sources, entry);
        return replay(api, await sources.graph(), entry.policy, places ?? 1, caption(entry));
      }),
  );
  const continuous = entries.filter((entry) => !entry.policy.control.rounds);
  const meaning = [
    "The true mean lies between the ",
    term("bound", "bounds"),
    ", on the bar. The dot is the simulated one, with its 95% interval.",
  ];
  const bounds = fold("Proven bounds", meaning, () =>
    later("Proving bounds…", async () => {
      const index = continuous.indexOf(chosen());
      if (index < 0) return empty("Bounds are proven only for continuous plans. Choose one to see them.");
      const all = [];
      // One at a time: the first call works out what the others reuse.
      for (const { row } of continuous) all.push(await byRow[row].bounds());
      return boundsChart(continuous, all, index, study.configuration);
    }),
  );
  return continuous.length > 0 ? [player, bounds, query] : [player, query];
}

/**
 * @param {Api} api
 * @param {import("../../api/types.js").Study} study
 * @param {string | null} letter of the plan to show first
 */
export function results(api, study, letter) {
  const sources = sourcesOf(api, study);
  const { entries, byRow } = sources;
  const { configuration } = study;
  let entry = entryAt(entries, letter);
  const budget = entries[0].policy.budget ?? configuration.budget;
  const timeTitle = inUnit(configuration, hasCampaign(study.rows) ? "Typical time" : "Mean time");
  const [answer, curves, frontier] = d3.range(3).map(() => h("div", { class: "stack slot" }));
  const folds = foldsOf(api, sources, () => entry);
  const list = planSelect(entries, entry, choose);
  const plans = policyTable(entries, entries.indexOf(entry), (index) => choose(entries[index]));
  const beside = h("a", { class: "button" }, "Set beside another");

  function show() {
    const { policy } = entry;
    const chosen = entries.indexOf(entry);
    const parts = planParts(sources, entry);
    const outlook = card(
      policy.recommended ? "Recommendation" : `Plan ${entry.letter}`,
      null,
      parts.outlook(),
    );
    beside.href = path`#/studies/${study.id}/beside?policy=${entry.letter}`;
    fill(
      answer,
      parts.warnings(),
      h(
        "div",
        { class: "columns aside answer" },
        h(
          "div",
          { class: "stack" },
          outlook,
          h("div", { class: "screen" }, card("Take it along", null, takeAlong(api, study, entry))),
        ),
        !study.networkChanged && card("Where to release", null, parts.map()),
      ),
      card(policy.control.rounds ? "Calendar" : "What to do", null, parts.schedule()),
      card("What was planned", null, parts.scope()),
    );
    fill(
      curves,
      later("Loading…", async () => {
        const all = await Promise.all(entries.map(({ row }) => byRow[row].curve()));
        return curvesChart(entries, all, chosen, { ...configuration, ...policy.configuration });
      }),
    );
    fill(frontier, frontierChart(entries, chosen, budget, timeTitle));
  }

  /** @param {Entry} next */
  function choose(next) {
    entry = next;
    history.replaceState(null, "", path`#/studies/${study.id}?policy=${entry.letter}`);
    list.value = entry.letter;
    plans.querySelectorAll("input")[entries.indexOf(entry)].checked = true;
    // Each part holds its height while the next loads, so that the table stays under the pointer.
    for (const slot of [answer, curves]) slot.style.setProperty("--held", `${slot.offsetHeight}px`);
    show();
    for (const each of folds) each.refresh();
  }

  show();
  return [
    study.networkChanged &&
      notice(
        "The network has changed since this was computed. The results describe it as it was, so its map, bounds and replay are left out.",
      ),
    h("div", { class: "actions screen" }, list, beside),
    answer,
    card("Plans", "Choose one to see it everywhere on this page.", plans),
    h(
      "div",
      { class: "columns charts" },
      card(
        "The spread over time",
        "The bands hold half, and nine in ten, of the chosen plan's simulations.",
        curves,
      ),
      card("Time against cost", "The line joins the plans that no other beats on both.", frontier),
    ),
    ...folds.map((each) => each.element),
  ];
}
