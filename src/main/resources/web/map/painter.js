/** Paints a graph on a canvas. */
import { BOTTLENECK, INK, RELEASE } from "../ui/colours.js";

/** @import { Graph } from "./graph.js" */

/**
 * What to show on a graph. Marks are named by their index.
 * @typedef {object} Scene
 * @property {(mark: number) => string} colour
 * @property {(mark: number) => string} [detail] for the tooltip
 * @property {SiteMark[]} [sites] the most important first
 * @property {(mark: number) => boolean} [hollow] whether a mark is left out of the plan
 * @property {{rank: number, pairs: [number, number][]}[]} [cuts] the links that cross each bottleneck
 */

/**
 * @typedef {object} SiteMark
 * @property {number} mark
 * @property {string} [label]
 * @property {number} [round] from 0, to be written on it
 * @property {boolean} [likely] whether a survey may yet decide otherwise
 */

/** @typedef {{x: number, y: number, radius: number}} Spot where a mark is on the screen */

export const FONT = '600 12px -apple-system, "Segoe UI", Roboto, Arial, sans-serif';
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
 * @param {DOMRect[]} taken where no label may go
 * @param {{mark: number, label: string}[]} found by a search
 */
export function paintScene(context, { colour, hollow, sites = [], cuts = [] }, spots, taken, found) {
  context.strokeStyle = BOTTLENECK;
  for (const { pairs } of cuts) {
    context.lineWidth = d3.sum(pairs, ([from, to]) => distance(spots[from], spots[to])) > 1500 ? 1.25 : 2.5;
    for (const [from, to] of pairs) stroke(context, spots[from], spots[to]);
  }

  context.lineWidth = 0.75;
  spots.forEach((spot, mark) => {
    const open = hollow?.(mark);
    context.fillStyle = open ? "white" : colour(mark);
    context.strokeStyle = open ? INK : "white";
    disc(context, spot.x, spot.y, spot.radius);
    if (open || spot.radius >= 3.5) context.stroke();
  });

  context.font = FONT;
  context.textBaseline = "middle";
  for (const site of sites.toReversed()) taken.push(paintSite(context, site, spots[site.mark]));
  context.strokeStyle = INK;
  context.fillStyle = "transparent";
  for (const { mark } of found) {
    context.lineWidth = found.length > 1 ? 1 : 2.5;
    disc(context, spots[mark].x, spots[mark].y, spots[mark].radius + (found.length > 1 ? 1 : 4));
    context.stroke();
  }
  if (found.length === 1) paintLabel(context, found[0].label, spots[found[0].mark], taken);
  for (const { rank, pairs } of cuts) {
    const ends = pairs[0]?.map((mark) => spots[mark]);
    if (ends) paintBadge(context, String(rank), ends, taken);
  }
  for (const { mark, label } of sites) {
    if (label && (found.length > 1 || mark !== found[0]?.mark))
      paintLabel(context, label, spots[mark], taken);
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {SiteMark} site
 * @param {Spot} spot
 */
function paintSite(context, { round, likely }, { x, y }) {
  const half = round === undefined ? 8 : 11;
  context.beginPath();
  context.moveTo(x, y - 1.15 * half);
  context.lineTo(x + half, y + 0.7 * half);
  context.lineTo(x - half, y + 0.7 * half);
  context.closePath();
  context.fillStyle = likely ? "white" : RELEASE;
  context.strokeStyle = INK;
  context.lineWidth = likely ? 1 : 1.5;
  context.fill();
  context.stroke();
  if (round !== undefined) {
    context.fillStyle = INK;
    context.textAlign = "center";
    context.fillText(String(round + 1), x, y + 1.5, half);
  }
  return new DOMRect(x - half, y - 1.15 * half, 2 * half, 1.85 * half);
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
  const sides = [x + 12, x - 12 - width].map((left) => new DOMRect(left, y - 8, width, 15));
  const levels = [y - 28, y + 9].map((top) => new DOMRect(x - width / 2, top, width, 15));
  const box = claim(context, [...sides, ...levels], taken);
  if (!box) return;
  context.textAlign = "left";
  context.lineJoin = "round";
  context.lineWidth = 4;
  context.strokeStyle = "white";
  context.fillStyle = INK;
  context.strokeText(text, box.x, box.y + 8);
  context.fillText(text, box.x, box.y + 8);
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
      a.top >= 0 &&
      a.bottom <= context.canvas.clientHeight &&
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
