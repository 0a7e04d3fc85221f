/** Paints what a map has besides the network: land, and a scale bar. */
import { INK } from "../ui/colours.js";
import { tick } from "../ui/format.js";
import { FONT } from "./painter.js";

const [SEA, LAND, BORDER] = ["#dfecf6", "#fbfaf5", "#b5ad9e"];
const LONGEST_BAR = 110;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Path2D} outlines
 * @param {DOMMatrix} view from the plane to the canvas
 */
export function paintLand(context, outlines, view) {
  const land = new Path2D();
  land.addPath(outlines, view);
  context.fillStyle = SEA;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.fillStyle = LAND;
  context.fill(land);
  context.strokeStyle = BORDER;
  context.lineWidth = 0.8;
  context.lineJoin = "round";
  context.stroke(land);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {number} kmPerPixel
 * @param {number} height of the map
 * @returns {{box: DOMRect, text: string}} the room that it takes, and what it says
 */
export function paintScaleBar(context, kmPerPixel, height) {
  const most = LONGEST_BAR * kmPerPixel;
  const power = 10 ** Math.floor(Math.log10(most));
  const km = power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
  const text = km < 1 ? `${tick(1000 * km)} m` : `${d3.format(",")(km)} km`;
  const [left, bottom, length] = [12, height - 10, km / kmPerPixel];
  context.strokeStyle = context.fillStyle = INK;
  context.lineWidth = 1.5;
  context.stroke(new Path2D(`M${left},${bottom - 5}v5h${length}v-5`));
  context.font = FONT;
  context.fillText(text, left + 5, bottom - 5);
  return { box: new DOMRect(left, bottom - 18, Math.max(length, 60), 20), text };
}
