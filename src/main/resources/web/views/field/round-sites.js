/** The sites of the next round, and the record of where the team really released. */
import { NetworkMap } from "../../map/network-map.js";
import { nameOf } from "../../map/places.js";
import { key, legendOf } from "../../map/scenes.js";
import { placeSearch } from "../../map/search.js";
import { NOVEL, ORIGINAL } from "../../ui/colours.js";
import { fill, h } from "../../ui/dom.js";
import { capitalised, count, exact, plural, roundName } from "../../ui/format.js";
import { when } from "../../ui/time.js";
import { bullets, button, card, failure, figure, warnings } from "../../ui/widgets.js";

/** @import { NextRound } from "../../api/types.js" */
/** @import { Graph } from "../../map/graph.js" */

/**
 * The latest findings, with the sites on top.
 * @param {Graph} graph
 * @param {NextRound} next
 */
function mapOf(graph, { history, sites, round }) {
  const findings = history.filter((item) => item.event !== "release");
  const latest = new Map(findings.map(({ id, event }) => [id, event === "novel" ? 1 : 0]));
  const shares = d3.rollup(
    latest,
    (group) => d3.mean(group, ([, state]) => state) ?? 0,
    ([id]) => graph.markOf.get(id),
  );
  const colour = d3.interpolateLab(ORIGINAL, NOVEL);
  const map = new NetworkMap(graph, {
    colour: (mark) => colour(shares.get(mark) ?? 0),
    hollow: (mark) => !shares.has(mark),
    sites: sites.map(({ id, label }) => ({ mark: graph.markOf.get(id) ?? 0, label, round })),
  });
  const unseen = shares.size < graph.marks.length && key("hollow", "Not surveyed");
  const legend = legendOf(
    graph,
    key("site", "Site"),
    key("novel", "Found converted"),
    key("original", "Found unconverted"),
    unseen,
  );
  return [map.element, legend];
}

/**
 * @param {Graph} graph
 * @param {NextRound} next
 * @param {import("../../ui/time.js").Clock} clock
 * @param {HTMLElement[]} downloads
 * @param {(round: import("./logbook.js").LoggedRound) => void} keep
 */
export function roundSites(graph, next, clock, downloads, keep) {
  const {
    round,
    time,
    sites,
    cost,
    available,
    left,
    surveyed,
    converted,
    goalReached,
    nextTime,
    nextSurveyTime,
  } = next;
  const list = h("ul", { class: "released" });
  const outcome = h("div");
  /** @type {Map<string, HTMLInputElement>} */
  const boxes = new Map();

  /**
   * @param {string} id
   * @param {string} label
   * @param {string} note
   */
  function add(id, label, note) {
    if (boxes.has(id)) return;
    const box = h("input", { type: "checkbox", checked: true });
    boxes.set(id, box);
    list.append(h("li", {}, h("label", {}, box, h("strong", {}, label)), h("small", {}, note)));
  }

  function record() {
    const made = [...boxes].filter(([, box]) => box.checked).map(([id]) => id);
    // The history ends with the releases that were advised.
    const before = next.history.slice(0, next.history.length - sites.length);
    const releases = made.map((id) => ({ id, time, event: /** @type {const} */ ("release") }));
    try {
      keep({
        round,
        nextSurveyTime,
        sites: made.map((id) => nameOf(graph, id)),
        history: [...before, ...releases],
      });
    } catch (error) {
      fill(outcome, failure(error));
    }
  }

  for (const { id, label, latitude, longitude } of sites) {
    add(
      id,
      label,
      latitude === null || longitude === null ? "" : `${latitude.toFixed(4)}, ${longitude.toFixed(4)}`,
    );
  }
  const other = placeSearch(
    graph,
    (ids) => ids.forEach((id) => add(id, nameOf(graph, id), "not advised")),
    "Add another site",
  );
  const none = goalReached
    ? "The survey shows that the goal is reached. Release nothing."
    : "Release nothing in this round.";
  const then =
    nextTime === null
      ? "This is the last round."
      : `Next survey: ${when(clock, nextSurveyTime ?? nextTime)}. Next round: ${when(clock, nextTime)}.`;
  const facts = card(
    `${capitalised(roundName(round))}: ${when(clock, time)}`,
    then,
    h(
      "dl",
      { class: "figures" },
      figure("Found converted", count(converted), `of ${plural(surveyed, "place")} surveyed`),
      figure("This round costs", exact(cost), `of ${exact(available)} at hand; ${exact(left)} left in all`),
    ),
    h("h3", {}, sites.length > 0 ? `Release at ${plural(sites.length, "site")}` : none),
    list,
    h(
      "div",
      { class: "stack screen" },
      h(
        "div",
        { class: "actions" },
        downloads,
        button("Print", () => print()),
      ),
      h(
        "small",
        {},
        "Once the round is over, untick the sites that you did not use, add any others, and record it.",
      ),
      other,
      button("Record this round", record, "primary"),
      outcome,
    ),
    next.assumptions.length > 0 && h("small", {}, "Assumed:", bullets(next.assumptions)),
  );
  return [
    warnings("Before you rely on this", next.warnings),
    h("div", { class: "columns aside answer" }, facts, card("Where to release", null, mapOf(graph, next))),
  ];
}
