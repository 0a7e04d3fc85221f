/** What all charts share: an SVG that follows its width, and axes. */
import { h, whenSized } from "../ui/dom.js";
import { tick } from "../ui/format.js";

/** @typedef {d3.Selection<SVGSVGElement, undefined, null, undefined>} Svg */
/** @typedef {d3.ScaleContinuousNumeric<number, number>} Scale */

/** The room around a plot. */
export const MARGIN = { top: 26, right: 16, bottom: 40, left: 46 };

/**
 * @param {string} description for those who cannot see it
 * @param {number} height
 * @param {(svg: Svg, width: number) => void} draw
 */
export function chart(description, height, draw) {
  const element = h("div", { class: "chart", role: "img", "aria-label": description });
  element.style.height = `${height}px`;
  whenSized(element, (width) => {
    const svg = d3.create("svg").attr("viewBox", [0, 0, width, height]);
    draw(svg, width);
    element.replaceChildren(...svg.nodes());
  });
  return element;
}

/**
 * A scale from zero, or a logarithmic one where the values lie far apart.
 * @param {number[]} values
 * @param {[number, number]} range
 * @returns {{scale: Scale, note: string}}
 */
export function scaleFor(values, range) {
  const [least = 0, most = 1] = d3.extent(values);
  if (least > 0 && most / least > 12) {
    return { scale: d3.scaleLog([least / 1.4, most * 1.4], range), note: " (logarithmic)" };
  }
  return { scale: d3.scaleLinear([0, most * 1.08 || 1], range), note: "" };
}

/**
 * About that many round values; a logarithmic scale keeps 1, 2 and 5, or only powers of ten.
 * @param {Scale} scale
 * @param {number} room
 */
function ticks(scale, room) {
  if ("constant" in scale) {
    const top = 10 ** Math.floor(Math.log10(scale.domain()[1] * 1.01));
    const middle = scale.invert((scale(0) + scale(top)) / 2);
    return [0, 10 ** Math.round(Math.log10(middle)), top];
  }
  if (!("base" in scale)) return scale.ticks(room);
  const leading = (/** @type {number} */ value) => value.toExponential(0)[0];
  const round = scale.ticks().filter((value) => "125".includes(leading(value)));
  if (round.length <= room + 1) return round;
  const powers = round.filter((value) => leading(value) === "1");
  return powers.filter((_, index) => index % Math.ceil(powers.length / (room + 1)) === 0);
}

/**
 * @param {Svg} svg
 * @param {Scale} scale
 * @param {number} y
 * @param {string} title
 */
export function bottomAxis(svg, scale, y, title) {
  const [left, right] = scale.range();
  const axis = d3.axisBottom(scale).tickValues(ticks(scale, (right - left) / 70));
  svg
    .append("g")
    .attr("class", "axis")
    .attr("transform", `translate(0,${y})`)
    .call(axis.tickFormat(tick).tickSizeOuter(0));
  text(svg, title, right, y + 35, "title").attr("text-anchor", "end");
}

/**
 * An axis with grid lines, and its title above it.
 * @param {Svg} svg
 * @param {Scale} scale
 * @param {number} width of the whole chart
 * @param {string} title
 * @param {(value: d3.NumberValue) => string} [format]
 */
export function leftAxis(svg, scale, width, title, format = tick) {
  const [bottom, top] = scale.range();
  const axis = d3.axisLeft(scale).tickValues(ticks(scale, Math.max(2, (bottom - top) / 50)));
  svg
    .append("g")
    .attr("class", "axis grid")
    .attr("transform", `translate(${MARGIN.left},0)`)
    .call(
      axis
        .tickFormat(format)
        .tickSize(MARGIN.left + MARGIN.right - width)
        .tickPadding(6),
    );
  text(svg, title, 0, top - 14, "title");
}

/**
 * @param {Svg} svg
 * @param {string} content
 * @param {number} x
 * @param {number} y
 * @param {string} kind a class of figures.css
 */
export function text(svg, content, x, y, kind) {
  return svg.append("text").attr("class", kind).attr("x", x).attr("y", y).text(content);
}

/**
 * @param {Svg} svg
 * @param {[number, number]} from
 * @param {[number, number]} to
 * @param {string} kind a class of figures.css
 */
export function rule(svg, from, to, kind) {
  return svg
    .append("path")
    .attr("class", kind)
    .attr("d", d3.line()([from, to]));
}

/**
 * A plan's letter on its colour, so that colour is never the only sign.
 * @param {Svg} svg
 * @param {import("../views/answer/policies.js").Entry} entry
 * @param {number} x
 * @param {number} y
 * @param {boolean} chosen
 */
export function badge(svg, entry, x, y, chosen) {
  const group = svg.append("g").attr("class", "badge");
  group.attr("transform", `translate(${x},${y})`).append("title").text(entry.policy.label);
  if (chosen) group.append("circle").attr("class", "ring").attr("r", 12.5);
  group.append("circle").attr("r", 10).attr("fill", entry.colour);
  group.append("text").attr("fill", entry.ink).text(entry.letter);
}
