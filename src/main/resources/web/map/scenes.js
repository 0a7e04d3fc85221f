/** Turns results into what a map shows, with the legend that explains it. */
import { ORIGINAL, arrivalColour } from "../ui/colours.js";
import { h } from "../ui/dom.js";
import { number, plural } from "../ui/format.js";
import { inUnit, when } from "../ui/time.js";

/** @import { Bottleneck, NodeResult } from "../api/types.js" */
/** @import { Child } from "../ui/dom.js" */
/** @import { Graph } from "./graph.js" */
/** @import { Scene } from "./painter.js" */

/** @typedef {{scene: Scene, legend: Child[]}} Colouring */

export const MARKED_BOTTLENECKS = 3;
const MARKED_SITES = 10;

/**
 * @param {Graph} graph
 * @returns {Colouring}
 */
export function byCommunity({ marks, colours, grouped }) {
  const communities = plural(colours.size, "community", "communities");
  return {
    scene: { colour: (mark) => colours.get(marks[mark].community) ?? ORIGINAL },
    legend: [!grouped && key("communities", communities)],
  };
}

/**
 * Colours go by rank, since a few late nodes would otherwise leave all the others alike. A place that most
 * simulations end without gets none: the mean of the few that reach it would flatter it.
 * @param {Graph} graph
 * @param {NodeResult[]} results
 * @param {import("../ui/time.js").Clock} clock
 * @returns {Colouring}
 */
export function byArrival(graph, results, clock) {
  const times = d3.rollup(
    results,
    (group) =>
      (d3.mean(group, (result) => result.reachedShare) ?? 1) < 0.5
        ? undefined
        : d3.mean(group, (result) => result.meanArrival),
    (result) => graph.markOf.get(result.id),
  );
  const sorted = d3.sort([...times.values()].filter((time) => time !== undefined));
  const colours = graph.marks.map((_, mark) => {
    const time = times.get(mark);
    if (time === undefined) return ORIGINAL;
    return arrivalColour(d3.bisectLeft(sorted, time) / Math.max(1, sorted.length - 1));
  });
  const ramp = h("i");
  ramp.style.background = `linear-gradient(to right, ${d3.quantize(arrivalColour, 9).join(", ")})`;
  const [first, middle, last] = [0, 0.5, 1].map((share) => d3.quantileSorted(sorted, share) ?? 0);
  const marks = [first < middle / 100 ? 0 : first, middle, last].map((time) => h("span", {}, number(time)));
  return {
    scene: {
      colour: (mark) => colours[mark],
      hollow: (mark) => !times.has(mark),
      detail(mark) {
        const time = times.get(mark);
        if (!times.has(mark)) return "Left out of the plan";
        return time === undefined ? "Mostly not reached" : `On average first reached: ${when(clock, time)}`;
      },
    },
    legend: [
      h("span", {}, inUnit(clock, "Mean arrival"), h("span", { class: "ramp" }, ramp, marks)),
      sorted.length < times.size && key("original", "Mostly not reached"),
      times.size < graph.marks.length && key("hollow", "Left out of the plan; zoom out to see all"),
    ],
  };
}

/**
 * The marks that are most often released at.
 * @param {Graph} graph
 * @param {{id: string, introductions: number}[]} results
 */
export function sitesOf(graph, results) {
  const released = results.filter((result) => result.introductions > 0);
  const top = d3.sort(released, (result) => -result.introductions).slice(0, MARKED_SITES);
  const byMark = d3.groups(top, (result) => graph.markOf.get(result.id));
  return byMark.flatMap(([mark, [{ id }]]) =>
    mark === undefined ? [] : { mark, label: graph.names.get(id) ?? id },
  );
}

/**
 * @param {Graph} graph
 * @param {Bottleneck[]} bottlenecks
 */
export function cutsOf({ markOf }, bottlenecks) {
  return bottlenecks.map(({ rank, links }) => ({
    rank,
    pairs: links.flatMap((link) => {
      const [from, to] = [markOf.get(link.source), markOf.get(link.target)];
      return from === undefined || to === undefined ? [] : [/** @type {[number, number]} */ ([from, to])];
    }),
  }));
}

/**
 * One entry of a legend.
 * @param {string} symbol a class of maps.css
 * @param {string} text
 */
export function key(symbol, text) {
  return h("span", {}, h("i", { class: `symbol ${symbol}` }), text);
}

/**
 * @param {Graph} graph
 * @param {...Child} entries
 */
export function legendOf(graph, ...entries) {
  const circles = `Each circle is one of ${plural(graph.marks.length, "community", "communities")}`;
  return h("div", { class: "legend" }, entries, graph.grouped && key("communities", circles));
}
