/** Paints a graph on a canvas. */
import { BOTTLENECK, INK, RELEASE } from "../ui/colours.js";

/** @import { Graph } from "./graph.js" */

/**
 * What to show on a graph. Marks are named by their index.
 * @typedef {object} Scene
 * @property {(mark: number) => string} colour
 * @property {(mark: number) => string} [detail] for the tooltip
 * @property {{mark: number, label?: string}[]} [sites] release sites, the most important first
 * @property {{rank: number, pairs: [number, number][]}[]} [cuts] the links that cross each bottleneck
 */

/** @typedef {{x: number, y: number, radius: number}} Spot where a mark is on the screen */

const FONT = '600 12px -apple-system, "Segoe UI", Roboto, Arial, sans-serif';
const TURN = 2 * Math.PI;
const WEIGHT_CLASSES = 4;

/**
 * Heavier links are darker, and all are fainter the more ink they take together.
 * @param {CanvasRenderingContext2D} context
 * @param {Graph} graph
 * @param {Spot[]} spots
 * @param {number} area that the whole graph covers, in pixels
 */
export function paintLines(context, { lines, grouped }, spots, area) {
  const [lightest = 1, heaviest = 1] = d3.extent(lines, (line) => line.weight);
  const classOf = (/** @type {number} */ weight) =>
    lightest === heaviest ? 2 : Math.ceil(WEIGHT_CLASSES * Math.sqrt(weight / heaviest));
  const ink = d3.sum(lines, (line) => distance(spots[line.source], spots[line.target]));
  const opacity = Math.min(0.4, Math.max(0.05, (0.12 * area) / ink));
  context.lineWidth = 1;
  for (const [weight, group] of d3.group(lines, (line) => classOf(line.weight))) {
    context.strokeStyle = `rgb(84 103 122 / ${(opacity * weight) / 2})`;
    if (grouped) context.lineWidth = weight;
    for (const line of group) stroke(context, spots[line.source], spots[line.target]);
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Scene} scene
 * @param {Spot[]} spots
 */
export function paintScene(context, { colour, sites = [], cuts = [] }, spots) {
  context.strokeStyle = BOTTLENECK;
  for (const { pairs } of cuts) {
    context.lineWidth = d3.sum(pairs, ([from, to]) => distance(spots[from], spots[to])) > 1500 ? 1.25 : 2.5;
    for (const [from, to] of pairs) stroke(context, spots[from], spots[to]);
  }

  context.strokeStyle = "white";
  context.lineWidth = 0.75;
  spots.forEach((spot, mark) => {
    context.fillStyle = colour(mark);
    disc(context, spot.x, spot.y, spot.radius);
    if (spot.radius >= 3.5) context.stroke();
  });

  context.font = FONT;
  context.textBaseline = "middle";
  /** @type {DOMRect[]} */
  const taken = [];
  for (const { mark } of sites.toReversed()) taken.push(paintSite(context, spots[mark]));
  for (const { rank, pairs } of cuts) {
    const ends = pairs[0]?.map((mark) => spots[mark]);
    if (ends) paintBadge(context, String(rank), ends, taken);
  }
  for (const { mark, label } of sites) if (label) paintLabel(context, label, spots[mark], taken);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Spot} spot
 */
function paintSite(context, { x, y }) {
  context.beginPath();
  context.moveTo(x, y - 9);
  context.lineTo(x + 8, y + 5.5);
  context.lineTo(x - 8, y + 5.5);
  context.closePath();
  context.fillStyle = RELEASE;
  context.strokeStyle = INK;
  context.lineWidth = 1.5;
  context.fill();
  context.stroke();
  return new DOMRect(x - 8, y - 9, 16, 15);
}

/**
 * Numbers a bottleneck beside its heaviest link.
 * @param {CanvasRenderingContext2D} context
 * @param {string} text
 * @param {Spot[]} ends
 * @param {DOMRect[]} taken
 */
function paintBadge(context, text, [from, to], taken) {
  const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
  const corners = [4, -22].flatMap((dx) => [-22, 4].map((dy) => new DOMRect(x + dx, y + dy, 18, 18)));
  const box = claim(context, corners, taken) ?? corners[0];
  context.fillStyle = BOTTLENECK;
  context.strokeStyle = "white";
  disc(context, box.x + 9, box.y + 9, 9);
  context.stroke();
  context.fillStyle = "white";
  context.textAlign = "center";
  context.fillText(text, box.x + 9, box.y + 9.5);
}

/**
 * Writes a name beside a spot, unless there is no room for it.
 * @param {CanvasRenderingContext2D} context
 * @param {string} label
 * @param {Spot} spot
 * @param {DOMRect[]} taken
 */
function paintLabel(context, label, { x, y }, taken) {
  const text = label.length > 28 ? `${label.slice(0, 27)}…` : label;
  const { width } = context.measureText(text);
  const sides = [x + 11, x - 11 - width].map((left) => new DOMRect(left, y - 8, width, 16));
  const box = claim(context, sides, taken);
  if (!box) return;
  context.textAlign = "left";
  context.lineJoin = "round";
  context.lineWidth = 4;
  context.strokeStyle = "white";
  context.fillStyle = INK;
  context.strokeText(text, box.x, y);
  context.fillText(text, box.x, y);
}

/**
 * Takes the first of the boxes that is free and on the canvas.
 * @param {CanvasRenderingContext2D} context
 * @param {DOMRect[]} boxes
 * @param {DOMRect[]} taken
 */
function claim(context, boxes, taken) {
  const free = boxes.find(
    (a) =>
      a.left >= 0 &&
      a.right <= context.canvas.clientWidth &&
      !taken.some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
  );
  if (free) taken.push(free);
  return free;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 */
function disc(context, x, y, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
  context.fill();
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Spot} from
 * @param {Spot} to
 */
function stroke(context, from, to) {
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(to.x, to.y);
  context.stroke();
}

/**
 * @param {{x: number, y: number}} a
 * @param {{x: number, y: number}} b
 */
export function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
