/** Writes values as Cypher, so that users' text stays text. */

/**
 * @param {string} text
 * @param {RegExp} characters those to write as Unicode escapes
 */
function escaped(text, characters) {
  return text.replace(characters, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** @param {string} name */
function key(name) {
  return /^[A-Za-z]\w*$/.test(name) ? name : `\`${escaped(name, /\\/g).replaceAll("`", "``")}\``;
}

/**
 * @param {unknown} value anything that JSON can hold
 * @param {boolean} [tall] whether a map has a line for each key
 * @returns {string}
 */
export function literal(value, tall = false) {
  if (typeof value === "string") return `'${value.replace(/[\\']/g, "\\$&")}'`;
  if (typeof value === "number") {
    return Number.isInteger(value) && !Number.isSafeInteger(value)
      ? value.toExponential().replace("+", "")
      : String(value);
  }
  if (Array.isArray(value)) return `[${value.map((item) => literal(item)).join(", ")}]`;
  if (value === null || typeof value !== "object") return String(value);
  const entries = Object.entries(value)
    .filter(([, item]) => item !== null)
    .map(([name, item]) => `${key(name)}: ${literal(item)}`);
  return tall ? `{\n  ${entries.join(",\n  ")}\n}` : `{${entries.join(", ")}}`;
}

/**
 * The address that opens Neo4j Browser with a query in its editor. Browser decodes the address before it
 * splits it, so the characters that would end the query go as Cypher's own escapes.
 * @param {string} query
 */
export function browserAddress(query) {
  return `/browser/?cmd=edit&arg=${encodeURIComponent(escaped(query, /[&#]/g))}`;
}
