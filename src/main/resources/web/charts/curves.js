/** The spread over time: every plan's mean, and the bands of the chosen one. */
import { percent } from "../ui/format.js";
import { inUnit } from "../ui/time.js";
import { MARGIN, badge, bottomAxis, chart, leftAxis, rule, text } from "./frame.js";

/** @import { CurvePoint } from "../api/types.js" */
/** @import { Entry } from "../views/answer/policies.js" */

const HEIGHT = 320;
/** Much slower plans are cut off, so that the chosen one keeps its shape. */
const WIDEST_VIEW = 2;

/**
 * @param {Entry[]} entries
 * @param {CurvePoint[][]} curves one for each entry
 * @param {number} chosen
 * @param {import("../api/types.js").Configuration} configuration
 */
export function curvesChart(entries, curves, chosen, configuration) {
  const { sizeProperty, deadline, coverage = 1 } = configuration;
  const title = `Share of ${sizeProperty ? "people" : "places"} converted`;
  const shown = d3.range(entries.length).filter((index) => index === chosen || !entries[index].variant);
  const ends = shown.map((index) => curves[index].at(-1)?.time ?? 0);
  const end = Math.min(Math.max(...ends), WIDEST_VIEW * (entries[chosen].time ?? Infinity));
  return chart(`${title} over time, for each plan`, HEIGHT, (svg, width) => {
    const x = d3.scaleLinear([0, end || 1], [MARGIN.left, width - MARGIN.right]);
    const y = d3.scaleLinear([0, 1], [HEIGHT - MARGIN.bottom, MARGIN.top]);
    leftAxis(svg, y, width, title, percent);
    bottomAxis(svg, x, y(0), inUnit(configuration));
    if (coverage < 1) {
      rule(svg, [x(0), y(coverage)], [x.range()[1], y(coverage)], "reference");
      text(svg, "Goal", x(0) + 6, y(coverage) - 6, "note");
    }
    if (deadline && deadline <= end) {
      rule(svg, [x(deadline), y(0)], [x(deadline), y(1)], "reference");
      text(svg, "Deadline", x(deadline) - 6, y(0) - 8, "note").attr("text-anchor", "end");
    }
    const rounds = (entries[chosen].policy.control.rounds ?? []).filter((round) => round.time <= end);
    const triangles = rounds.map((round) => `M${x(round.time)},${y(0) - 10}l6,10h-12z`);
    svg.append("path").attr("class", "releases").attr("d", triangles.join(""));

    const plot = svg.append("svg").attr("width", x.range()[1]);
    for (const [low, high] of /** @type {const} */ ([
      ["p05", "p95"],
      ["p25", "p75"],
    ])) {
      const band = d3.area(
        (/** @type {CurvePoint} */ point) => x(point.time),
        (point) => y(point[low]),
        (point) => y(point[high]),
      );
      plot
        .append("path")
        .attr("class", "band")
        .attr("fill", entries[chosen].colour)
        .attr("d", band(curves[chosen]));
    }

    const line = d3.line(
      (/** @type {CurvePoint} */ point) => x(point.time),
      (point) => y(point.mean),
    );
    const order = d3.sort(shown, (index) => index === chosen);
    for (const index of order) {
      plot
        .append("path")
        .attr("class", index === chosen ? "curve chosen" : "curve")
        .attr("stroke", entries[index].colour)
        .attr("d", line(curves[index]));
    }
    // Each letter sits at a height of its own, so that letters stay apart where curves run together.
    for (const index of order) {
      const height = 0.88 - (0.76 * shown.indexOf(index)) / Math.max(shown.length - 1, 5);
      const times = curves[index].map((point) => point.time);
      const meanAt = d3
        .scaleLinear(
          times,
          curves[index].map((point) => point.mean),
        )
        .clamp(true);
      const latest = end * (1 - (0.4 * shown.indexOf(index)) / shown.length);
      const time = d3.range(0, latest, end / 200).find((at) => meanAt(at) >= height) ?? latest;
      badge(svg, entries[index], x(time), y(meanAt(time)), index === chosen);
    }
  });
}
