/** Puts places on a plane by their own coordinates. */

/**
 * @typedef {object} Globe
 * @property {d3.GeoProjection} projection
 * @property {[number, number]} centre
 * @property {number} reach the angle from the centre to the farthest place
 * @property {number | null} kmPerUnit null on a map of the world, which has no one scale
 */

const EARTH_RADIUS_KM = 6371;

/**
 * Positions, y downwards, by id. There are none unless nine places in ten have coordinates.
 * @param {import("../api/types.js").NodeRow[]} nodes
 * @returns {{positions: Map<string, [number, number]>, globe?: Globe}}
 */
export function onPlane(nodes) {
  const pairs = (/** @type {string} */ first, /** @type {string} */ second) => {
    const found = nodes.flatMap(({ id, attributes: { [first]: a, [second]: b } }) =>
      typeof a === "number" && typeof b === "number"
        ? [{ id, at: /** @type {[number, number]} */ ([a, b]) }]
        : [],
    );
    const apart = new Set(found.map(({ at }) => String(at))).size > 1;
    return apart && found.length >= 0.9 * nodes.length ? found : [];
  };
  const located = pairs("longitude", "latitude");
  if (located.length === 0) {
    return { positions: new Map(pairs("x", "y").map(({ id, at }) => [id, [at[0], -at[1]]])) };
  }
  const points = located.map(({ at }) => at);
  const centre = d3.geoCentroid({ type: "MultiPoint", coordinates: points });
  const reach = d3.max(points, (point) => d3.geoDistance(point, centre)) ?? 0;
  const regional = reach < Math.PI / 2;
  const projection = regional
    ? d3.geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]]).clipAngle(150)
    : d3.geoEqualEarth();
  return {
    positions: new Map(located.map(({ id, at }) => [id, projection(at) ?? [NaN, NaN]])),
    globe: { projection, centre, reach, kmPerUnit: regional ? EARTH_RADIUS_KM / projection.scale() : null },
  };
}
