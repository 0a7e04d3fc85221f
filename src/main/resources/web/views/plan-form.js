/** Starts a plan for a chosen β, and a budget or a deadline. */
import { path } from "../api/client.js";
import { fill, form, h } from "../ui/dom.js";
import { choice, failure, field } from "../ui/widgets.js";

/**
 * @param {import("../api/client.js").Api} api
 * @param {string} network
 * @param {string} component
 */
export function planForm(api, network, component) {
  const amount = { type: "number", min: 0, step: "any" };
  const beta = h("input", { ...amount, name: "beta", min: 0.5, max: 1, value: 0.8, required: true });
  const goals = [
    h("input", { ...amount, name: "budget", placeholder: "Pick one for me" }),
    h("input", { ...amount, name: "deadline", required: true }),
  ];
  const goalFields = [
    field("Budget", goals[0], "The most releases to pay for, on average"),
    field("Deadline", goals[1], "In model time: a link of weight 1 acts once per unit"),
  ];
  const fields = h("div", { class: "fields" });
  const betaField = field("Advantage β", beta, "The chance that the novel state wins a contact");
  const outcome = h("div");
  let goal = goals[0];

  /** @param {number} index */
  function aim(index) {
    goal = goals[index];
    fill(fields, betaField, goalFields[index]);
  }

  async function submit() {
    const limit = goal.value === "" ? {} : { [goal.name]: goal.valueAsNumber };
    const request = { network, kind: "plan", component, beta: beta.valueAsNumber, ...limit };
    try {
      /** @type {import("../api/types.js").Study} */
      const study = await api.post("/studies", request);
      location.hash = path`#/studies/${study.id}`;
    } catch (error) {
      fill(outcome, failure(error));
      outcome.scrollIntoView({ block: "nearest" });
    }
  }

  aim(0);
  return form(
    { class: "stack" },
    submit,
    choice("Goal", ["Fastest on a budget", "Cheapest by a deadline"], aim),
    fields,
    outcome,
    h("button", { class: "primary" }, "Start the plan"),
  );
}
