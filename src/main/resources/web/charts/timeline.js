/** One quantity of a simulation over time, with a playhead. */
import { h } from "../ui/dom.js";
import { number } from "../ui/format.js";
import { MARGIN, bottomAxis, chart, leftAxis } from "./frame.js";

/** @import { Playback, State } from "../map/playback.js" */
/** @import { Scale } from "./frame.js" */

/**
 * @typedef {object} Quantity
 * @property {string} title
 * @property {string} colour
 * @property {(state: State) => number} value
 * @property {(state: State) => number} [level] drawn as a dashed line, as far as it fits
 * @property {(value: d3.NumberValue) => string} [format]
 * @property {boolean} [withReleases] whether to mark the times of the releases
 * @property {string} [withAxis] the title of the time axis, if it has one
 */

const PLOT_HEIGHT = 92;
const TOP = MARGIN.top + 4;
const BOTTOM = TOP + PLOT_HEIGHT;
/** On a linear scale, a peak this many times the mean, or the level, would flatten them. */
const SPIKE = 200;
const DWARFED = 25;

/**
 * @param {Playback} playback
 * @param {Quantity} quantity
 */
export function timeline(playback, { title, colour, value, level, format, withReleases, withAxis }) {
  const { states, end } = playback;
  const most = d3.max(states, value) || 1;
  const mean = d3.sum(d3.pairs(states), ([a, b]) => value(a) * (b.time - a.time)) / end;
  const usual = Math.min(
    SPIKE * mean,
    DWARFED * (d3.min(states, (state) => level?.(state) || undefined) ?? Infinity),
  );
  const spiky = usual > 0 && most > usual;
  const y = spiky ? d3.scaleSymlog().constant(usual / SPIKE) : d3.scaleLinear();
  y.domain([0, most]).range([BOTTOM, TOP]);

  const figure = chart(`${title} over time`, BOTTOM + (withAxis ? MARGIN.bottom : 14), (svg, width) => {
    const x = d3.scaleLinear([0, end], [MARGIN.left, width - MARGIN.right]);
    leftAxis(svg, y, width, spiky ? `${title} (logarithmic)` : title, format);
    if (withAxis) bottomAxis(svg, x, BOTTOM, withAxis);
    const points = steps(states, value, x, y);
    const line = d3.line().curve(d3.curveStepAfter);
    const area = d3
      .area()
      .curve(d3.curveStepAfter)
      .y0(BOTTOM)
      .y1((point) => point[1]);
    svg.append("path").attr("class", "band").attr("fill", colour).attr("d", area(points));
    svg.append("path").attr("class", "steps").attr("stroke", colour).attr("d", line(points));
    if (level) {
      const levels = steps(states, level, x, y).filter(
        (point, i, all) => point[1] >= TOP || all[i + 1]?.[0] !== point[0],
      );
      svg
        .append("path")
        .attr("class", "reference")
        .attr("d", line.defined((point) => point[1] >= TOP)(levels));
    }
    if (withReleases) {
      const columns = new Set(playback.releases.map((release) => Math.round(x(release.time))));
      const triangles = [...columns].map((column) => `M${column},${BOTTOM}l4.5,8h-9z`);
      svg.append("path").attr("class", "releases").attr("d", triangles.join(""));
    }
  });

  const now = h("span", { class: "now" });
  const future = h("div");
  const track = h("div", { class: "playhead" }, future);
  track.style.inset = `${TOP}px ${MARGIN.right}px auto ${MARGIN.left}px`;
  track.style.height = `${PLOT_HEIGHT}px`;
  return {
    element: h("div", { class: "timeline" }, figure, track, now),
    update() {
      now.textContent = (format ?? number)(value(playback.state()));
      future.style.left = `${(100 * playback.time) / end}%`;
    },
  };
}

/**
 * Each column of pixels keeps its least, greatest and last value, so that no spike is lost.
 * @param {State[]} states
 * @param {(state: State) => number} value
 * @param {Scale} x
 * @param {Scale} y
 * @returns {[number, number][]}
 */
function steps(states, value, x, y) {
  return d3
    .groups(states, (state) => Math.round(x(state.time)))
    .flatMap(([column, group]) => {
      const [least = 0, greatest = 0] = d3.extent(group, value);
      const heights = [least, greatest, value(group[group.length - 1])].map(y);
      return heights.map((height) => /** @type {[number, number]} */ ([column, height]));
    });
}
