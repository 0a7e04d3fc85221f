/** What is known of the places besides their links: names, and the columns of their table. */

/** @import { NodeRow } from "../api/types.js" */

const POSITIONAL = ["id", "name", "latitude", "longitude", "x", "y"];

/**
 * Names by id. Namesakes are told apart by a column such as their state, or else by their id.
 * @param {NodeRow[]} nodes
 */
export function namesOf(nodes) {
  const named = nodes.filter((node) => node.attributes.name != null);
  const columns = columnsOf(nodes, "string");
  return new Map(
    d3
      .groups(named, (node) => String(node.attributes.name))
      .flatMap(([name, group]) => {
        const column = columns.find(
          (key) => new Set(group.map((node) => node.attributes[key])).size === group.length,
        );
        return group.map(({ id, attributes }) => {
          const label = group.length === 1 ? name : `${name} (${(column && attributes[column]) ?? id})`;
          return /** @type {[string, string]} */ ([id, label]);
        });
      }),
  );
}

/**
 * The columns in which some place has a value of that type.
 * @param {NodeRow[]} nodes
 * @param {"string" | "number"} type
 */
export function columnsOf(nodes, type) {
  const found = nodes.flatMap(({ attributes }) =>
    Object.keys(attributes).filter((key) => typeof attributes[key] === type),
  );
  return d3.sort(d3.difference(found, POSITIONAL));
}

/**
 * @param {{names: Map<string, string>}} graph
 * @param {string} id
 */
export const nameOf = ({ names }, id) => names.get(id) ?? id;

/**
 * Text as a search compares it: without case or accents.
 * @param {string} text
 */
export const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
