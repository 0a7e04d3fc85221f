/** How to use the page, what its words mean, and what the model leaves out. */
import { h } from "../ui/dom.js";
import { capitalised } from "../ui/format.js";
import { LIMITS, TERMS } from "../ui/terms.js";
import { bullets, card, heading } from "../ui/widgets.js";

const STEPS = [
  "Load a network: a file of links or of places. Check on the map how it was read.",
  "If you have surveys of an earlier spread, fit them. Otherwise the dates rest on a guess.",
  "Plan a campaign for a budget or a deadline.",
  "Print the brief, download the sites, and release at the first round's.",
  "Survey, come back to the campaign, and get the next round's sites.",
];

/** @param {string} [wanted] the term to go to */
export function helpView(wanted) {
  const terms = Object.entries(TERMS).map(([name, meaning]) =>
    h(
      "div",
      name === wanted ? { class: "wanted", tabindex: -1, autofocus: true } : {},
      h("dt", {}, capitalised(name)),
      h("dd", {}, meaning),
    ),
  );
  const steps = STEPS.map((step) => h("li", {}, step));
  return h(
    "div",
    { class: "stack" },
    heading([["Networks", "#/"]], "Help", []),
    h(
      "div",
      { class: "columns" },
      card("From a file to the second round", null, h("ol", {}, steps)),
      card("Limits of the model", "Use it to compare plans, more than to promise a date.", bullets(LIMITS)),
    ),
    card("Words", null, h("dl", { class: "facts glossary" }, terms)),
  );
}
