/** The share that each survey found converted, in the bands of a fit and of its backtest. */
import { CATEGORIES, INK, VARIANT } from "../ui/colours.js";
import { percent } from "../ui/format.js";
import { inUnit } from "../ui/time.js";
import { MARGIN, bottomAxis, chart, leftAxis, rule, text } from "./frame.js";

/** @import { Fit, FitPoint } from "../api/types.js" */

const HEIGHT = 380;

/**
 * @param {Fit} fit
 * @param {import("../ui/time.js").Clock} clock
 */
export function fitChart({ curve, backtestFrom }, clock) {
  const inside = curve.filter(({ low, observed, high }) => low <= observed && observed <= high).length;
  return chart(`${inside} of ${curve.length} surveys lie in the fit's band`, HEIGHT, (svg, width) => {
    const x = d3.scaleLinear([0, 1.02 * (curve.at(-1)?.time || 1)], [MARGIN.left, width - MARGIN.right]);
    const top = d3.max(curve, (point) => Math.max(point.high, point.observed, point.forecastHigh ?? 0)) || 1;
    const y = d3.scaleLinear([0, top], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice();
    leftAxis(
      svg,
      y,
      width,
      "Share of the surveyed places converted",
      top < 0.1 ? d3.format(".2~%") : percent,
    );
    bottomAxis(svg, x, y(0), inUnit(clock));

    /** @type {[colour: string, middle: keyof FitPoint, low?: keyof FitPoint, high?: keyof FitPoint][]} */
    const series = [
      [CATEGORIES[0], "median", "low", "high"],
      [CATEGORIES[1], "forecast", "forecastLow", "forecastHigh"],
      [VARIANT, "withoutLinks"],
    ];
    for (const [colour, middle, low, high] of series) {
      const known = curve.filter((point) => point[middle] !== null);
      // A single survey is drawn as a short bar.
      const points = known.length === 1 ? [known[0], known[0]] : known;
      const along = (/** @type {FitPoint} */ point, /** @type {number} */ index) =>
        x(point.time) + (known.length === 1 ? 16 * index - 8 : 0);
      const up = (/** @type {keyof FitPoint} */ name) => (/** @type {FitPoint} */ point) =>
        y(point[name] ?? 0);
      if (low && high)
        svg
          .append("path")
          .attr("class", "band")
          .attr("fill", colour)
          .attr("d", d3.area(along, up(low), up(high))(points));
      svg
        .append("path")
        .attr("class", low ? "curve" : "curve dashed")
        .attr("stroke", colour)
        .attr("d", d3.line(along, up(middle))(points));
    }
    if (backtestFrom !== null && curve.some((point) => point.forecast !== null)) {
      rule(svg, [x(backtestFrom), y(0)], [x(backtestFrom), MARGIN.top], "reference");
      text(svg, "Forecast from here", x(backtestFrom) - 6, y(0) - 8, "note").attr("text-anchor", "end");
    }
    for (const { time, observed } of curve) {
      svg
        .append("circle")
        .attr("class", "observed")
        .attr("cx", x(time))
        .attr("cy", y(observed))
        .attr("r", 3.5)
        .attr("fill", INK);
    }
  });
}
