/** The keys that say how a survey or a history is read. */
import { h } from "../../ui/dom.js";
import { numberInput } from "../../ui/inputs.js";
import { field, select } from "../../ui/widgets.js";

export function historyFields() {
  const orders = [
    ["", "Work it out"],
    ["dayFirst", "3 April"],
    ["monthFirst", "4 March"],
  ];
  const threshold = numberInput("threshold", null, { max: 100, placeholder: "50", "data-percent": true });
  return [
    field("03/04 means", select("dateOrder", orders)),
    field("Converted from, %", threshold, "Of positives, for counts or shares"),
    field("Findings are in column", h("input", { name: "eventColumn", placeholder: "Work it out" })),
    field("Dates are in column", h("input", { name: "timeColumn", placeholder: "Work it out" })),
  ];
}
