/** Colours that stay apart under the common kinds of colour blindness. */

/** Okabe and Ito's palette, with two of Paul Tol's in place of its black and its pale yellow. */
export const CATEGORIES = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#332288",
  "#999933",
];

export const INK = "#17212b";
export const VARIANT = "#5f6f7f";
export const ORIGINAL = "#ccd3da";
export const NOVEL = "#0072b2";
export const RELEASE = "#ffc933";
export const BOTTLENECK = "#c2270f";

/**
 * From early (0, light) to late (1, dark); lightness alone carries the order.
 * @param {number} share
 */
export const arrivalColour = (share) => d3.interpolateViridis(0.94 * (1 - share));

/** From original (0) to novel (1). */
export const novelColour = d3.interpolateLab(ORIGINAL, NOVEL);
