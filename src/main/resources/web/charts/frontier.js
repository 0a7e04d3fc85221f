/** Time against cost, with a line through the plans that no other beats on both. */
import { number } from "../ui/format.js";
import { MARGIN, badge, bottomAxis, chart, leftAxis, rule, scaleFor, text } from "./frame.js";

/** @import { Entry } from "../views/answer/policies.js" */

const HEIGHT = 320;

/**
 * @param {Entry[]} entries
 * @param {number} chosen
 * @param {number | undefined} budget
 * @param {string} title of the time axis
 */
export function frontierChart(entries, chosen, budget, title) {
  const points = entries.flatMap((entry) => {
    const { time, interval, policy } = entry;
    return time === null ? [] : [{ entry, cost: policy.meanCost, time, interval: interval ?? [time, time] }];
  });
  const unbeaten = points.filter((a) => !points.some((b) => b.cost <= a.cost && b.time < a.time));
  return chart(`${title} against mean cost, for each plan`, HEIGHT, (svg, width) => {
    const bottom = HEIGHT - MARGIN.bottom;
    const costs = [...points.map((point) => point.cost), ...(budget ? [budget] : [])];
    const times = points.flatMap((point) => [point.time, point.interval[1]]);
    const { scale: x, note: xNote } = scaleFor(costs, [MARGIN.left, width - MARGIN.right]);
    const { scale: y, note: yNote } = scaleFor(times, [bottom, MARGIN.top]);
    leftAxis(svg, y, width, title + yNote);
    bottomAxis(svg, x, bottom, `Mean cost${xNote}`);
    if (budget) {
      rule(svg, [x(budget), MARGIN.top], [x(budget), bottom], "reference");
      text(svg, `Budget ${number(budget)}`, x(budget) - 6, bottom - 8, "note").attr("text-anchor", "end");
    }
    const line = d3.sort(unbeaten, (point) => point.cost);
    svg
      .append("path")
      .attr("class", "frontier")
      .attr("d", d3.line()(line.map((point) => [x(point.cost), y(point.time)])));

    // Plans tuned to one budget land close together: the dots stay true, and the letters make room.
    const letters = points.map(({ cost, time }) => ({ x: x(cost) + 14, y: y(time) - 12 }));
    const dots = points.map(({ cost, time }) => ({ fx: x(cost), fy: y(time) }));
    const homes = [...letters.map((letter) => ({ ...letter })), ...letters];
    d3.forceSimulation(/** @type {d3.SimulationNodeDatum[]} */ ([...letters, ...dots]))
      .force(
        "x",
        d3.forceX((_, i) => Math.min(homes[i].x, width - 24)),
      )
      .force(
        "y",
        d3.forceY((_, i) => homes[i].y),
      )
      .force("room", d3.forceCollide((_, i) => (i < letters.length ? 12 : 5)).iterations(3))
      .stop()
      .tick(120);
    points.forEach(({ entry, cost, time, interval }, i) => {
      const [low, high] = interval.map((end) => y(Math.max(end, y.domain()[0])));
      rule(svg, [x(cost), y(time)], [letters[i].x, letters[i].y], "leader");
      rule(svg, [x(cost), low], [x(cost), high], "whisker").attr("stroke", entry.colour);
      svg.append("circle").attr("cx", x(cost)).attr("cy", y(time)).attr("r", 4).attr("fill", entry.colour);
    });
    points.forEach(({ entry }, i) =>
      badge(svg, entry, letters[i].x, letters[i].y, entry === entries[chosen]),
    );
  });
}
