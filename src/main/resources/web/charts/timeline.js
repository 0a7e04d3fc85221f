/** One quantity of a replicate over time, with a playhead. */
import { h } from "../ui/dom.js";
import { number, tick } from "../ui/format.js";
import { MARGIN, bottomAxis, chart, leftAxis, rule, text } from "./frame.js";

/** @import { Playback } from "../map/playback.js" */
/** @import { Flip } from "../api/types.js" */

/**
 * @typedef {object} Quantity
 * @property {string} title
 * @property {string} colour
 * @property {(flip: Flip) => number} after its value after a flip
 * @property {number} start its value before the first flip
 * @property {(value: d3.NumberValue) => string} [format]
 * @property {number} [threshold] a level to mark
 * @property {boolean} [withAxis]
 */

const PLOT_HEIGHT = 96;

/**
 * @param {Playback} playback
 * @param {Quantity} quantity
 */
export function timeline(playback, { title, colour, after, start, format, threshold, withAxis }) {
  const bottom = MARGIN.top + PLOT_HEIGHT;
  const most = Math.max(start, threshold ?? 0, d3.max(playback.flips, after) ?? 0);
  const figure = chart(`${title} over time`, bottom + (withAxis ? MARGIN.bottom : 10), (svg, width) => {
    const x = d3.scaleLinear([0, playback.end], [MARGIN.left, width - MARGIN.right]);
    const y = d3.scaleLinear([0, most || 1], [bottom, MARGIN.top]);
    leftAxis(svg, y, width, title, format ?? tick);
    if (withAxis) bottomAxis(svg, x, bottom, "Time");

    // A pixel's column keeps its least, greatest and last value, so that no spike is lost.
    /** @type {[number, number][]} */
    const points = [[x(0), y(start)]];
    for (const [column, flips] of d3.group(playback.flips, (flip) => Math.round(x(flip.time)))) {
      const [least = 0, greatest = 0] = d3.extent(flips, after);
      for (const value of [least, greatest, after(flips[flips.length - 1])]) points.push([column, y(value)]);
    }
    const area = d3
      .area()
      .y0(bottom)
      .y1(([, top]) => top);
    svg
      .append("path")
      .attr("class", "band")
      .attr("fill", colour)
      .attr("d", area.curve(d3.curveStepAfter)(points));
    svg
      .append("path")
      .attr("class", "steps")
      .attr("stroke", colour)
      .attr("d", d3.line().curve(d3.curveStepAfter)(points));
    if (threshold) {
      const [left, right] = x.range();
      rule(svg, [left, y(threshold)], [right, y(threshold)], "reference");
      text(svg, `Threshold ${number(threshold)}`, right, y(threshold) - 5, "note").attr("text-anchor", "end");
    }
  });

  const value = h("span", { class: "now" });
  const future = h("div");
  const track = h("div", { class: "playhead" }, future);
  track.style.inset = `${MARGIN.top}px ${MARGIN.right}px auto ${MARGIN.left}px`;
  track.style.height = `${PLOT_HEIGHT}px`;
  return {
    element: h("div", { class: "timeline" }, figure, track, value),
    update() {
      const flip = playback.latest();
      value.textContent = (format ?? number)(flip ? after(flip) : start);
      future.style.left = `${(100 * playback.time) / playback.end}%`;
    },
  };
}
