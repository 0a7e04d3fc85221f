/**
 * The outlines of countries: Natural Earth 4.1.0 at 1:10 million, in the public domain. The file is
 * `countries-10m.json` of the npm package world-atlas 2.0.2, gzipped; its licence lies beside it.
 */
import { once } from "../api/client.js";

/** @typedef {[longitude: number, latitude: number]} Position */

/**
 * The part of TopoJSON that the file uses. A ring lists arcs, and `~n` is arc n backwards.
 * @typedef {object} Topology
 * @property {{scale: Position, translate: Position}} transform
 * @property {Position[][]} arcs each point as a step from the one before
 * @property {{countries: {geometries: ({type: "Polygon", arcs: number[][]} | {type: "MultiPolygon", arcs: number[][][]})[]}}} objects
 */

/** Outlines keep about this many steps across the network, which is sharp at a moderate zoom. */
const DETAIL = 2500;
const DEGREES = 180 / Math.PI;

const atlas = once(async () => {
  const response = await fetch("/web/map/atlas/countries-10m.json.gz");
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
  const text = new Response(response.body.pipeThrough(new DecompressionStream("gzip")));
  return /** @type {Promise<Topology>} */ (text.json());
});

/**
 * The land around some places, on the plane of their projection.
 * @param {import("./plane.js").Globe} globe
 */
export async function outlinesAround({ projection, centre, reach }) {
  const { transform, arcs, objects } = await atlas();
  const lines = arcs.map((arc) => decoded(arc, transform, (2 * reach * DEGREES) / DETAIL));
  const rings = objects.countries.geometries
    .flatMap((shape) => (shape.type === "Polygon" ? [shape.arcs] : shape.arcs))
    .map(([outer]) => outer.flatMap((arc) => (arc < 0 ? lines[~arc].toReversed() : lines[arc])))
    .filter((ring) => ring.length > 4 && mayBeSeen(ring, centre, 4 * reach));
  // D3 takes a ring that runs the other way, as a few tiny ones do, for all the rest of the globe.
  const coordinates = rings
    .map((ring) => [ring])
    .filter((polygon) => d3.geoArea({ type: "Polygon", coordinates: polygon }) < Math.PI);
  return new Path2D(d3.geoPath(projection).digits(6)({ type: "MultiPolygon", coordinates }) ?? "");
}

/**
 * @param {Position[]} arc
 * @param {Topology["transform"]} transform
 * @param {number} step in degrees; nearer points are passed over
 */
function decoded(arc, { scale, translate }, step) {
  /** @type {Position[]} */
  const kept = [];
  let [x, y] = translate;
  arc.forEach(([right, up], index) => {
    x += right * scale[0];
    y += up * scale[1];
    const last = kept.at(-1);
    if (!last || index === arc.length - 1 || Math.hypot(x - last[0], y - last[1]) > step) kept.push([x, y]);
  });
  return kept;
}

/**
 * @param {Position[]} ring
 * @param {Position} centre
 * @param {number} angle
 */
function mayBeSeen(ring, centre, angle) {
  const [[west = 0, east = 0], [south = 0, north = 0]] = [0, 1].map((axis) =>
    d3.extent(ring, (point) => point[axis]),
  );
  const size = Math.hypot(east - west, north - south) / DEGREES;
  return d3.geoDistance(ring[0], centre) < angle + size;
}
