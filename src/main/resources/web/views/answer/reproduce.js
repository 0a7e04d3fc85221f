/** The Cypher that gives a study, or one of its plans, again. */
import { browserAddress, literal } from "../../ui/cypher.js";
import { h } from "../../ui/dom.js";
import { button, choice } from "../../ui/widgets.js";

/**
 * @param {import("../../api/types.js").Study} study
 * @param {import("./policies.js").Entry} entry
 */
export function reproduce({ kind, network, configuration }, { policy, letter }) {
  const call = (/** @type {string} */ procedure, /** @type {object} */ keys) =>
    `CALL spread.${procedure}(${literal(network)}, ${literal(keys, true)})`;
  const queries = [call(`${kind}.stream`, configuration), call("simulate.stats", policy.configuration)];
  const code = h("pre", { tabindex: 0 });
  const link = h("a", { class: "button", target: "_blank" }, "Open in Neo4j Browser");
  const copy = button("Copy", async () => {
    getSelection()?.selectAllChildren(code);
    // There is no clipboard on a plain-HTTP host other than this machine; the selection then serves.
    try {
      await navigator.clipboard.writeText(code.textContent ?? "");
      copy.textContent = "Copied";
    } catch {
      copy.textContent = "Selected: press Ctrl+C";
    }
  });

  /** @param {number} index */
  function show(index) {
    code.textContent = queries[index];
    link.href = browserAddress(queries[index]);
    copy.textContent = "Copy";
  }

  show(0);
  return [
    choice("Query", ["All plans", `Plan ${letter} alone`], show),
    code,
    h("div", { class: "actions" }, copy, link),
  ];
}
