/** Asks for a campaign, or a continuous plan. Each input bears the name of its key. */
import { path } from "../../api/client.js";
import { columnsOf } from "../../map/places.js";
import { fill, form, h } from "../../ui/dom.js";
import { count, moment, plural } from "../../ui/format.js";
import { keysOf, numberInput, offer, percentInput } from "../../ui/inputs.js";
import { term } from "../../ui/terms.js";
import { UNITS } from "../../ui/time.js";
import { button, choice, failure, field, select } from "../../ui/widgets.js";
import { PICKS, PICK_KEYS } from "./picks.js";
import { schedule } from "./schedule.js";

/** @import { Configuration, Network, NodeRow, Study } from "../../api/types.js" */
/** @import { Child } from "../../ui/dom.js" */

/**
 * @typedef {object} Setting
 * @property {Network} network
 * @property {NodeRow[]} sample of its places
 * @property {Study[]} fits
 * @property {Configuration} asked what the form starts with
 * @property {import("./picks.js").Picks} picks
 */

/** @param {Setting} setting */
function inputsFor({ network, sample, fits, asked }) {
  const columns = columnsOf(sample, "number").map((column) => [column, `Column ${column}`]);
  const fitted = fits.map((fit) => [fit.id, `The fit of ${moment(fit.createdAt)}`]);
  const units = [...UNITS.map((unit) => [unit, unit]), ["", "no unit"]];
  const parts = [
    ["all", `All ${count(network.componentCount)}, with ${plural(network.nodeCount, "place")}`],
    ["largest", `The largest, with ${count(network.largestComponentSize)}`],
  ];
  const whole = { min: 1, step: 1 };
  const unsurveyed = Array.isArray(asked.surveyed) && asked.surveyed.length === 0 ? 0 : null;
  return {
    budget: numberInput("budget", asked.budget),
    confidence: percentInput("confidence", asked.confidence ?? 0.9, 99.9),
    coverage: percentInput("coverage", asked.coverage ?? 1),
    size: select("sizeProperty", [["", "Each place as one"], ...columns], asked.sizeProperty),
    cost: select("costProperty", [["", "1 everywhere"], ...columns], asked.costProperty),
    component: select("component", parts, asked.component),
    fit: select("fitId", [["", "My own guess"], ...fitted], asked.fitId),
    beta: numberInput("beta", asked.beta ?? 0.8, { max: 1, required: true }),
    speed: numberInput("speed", asked.speed ?? 1, { required: true }),
    unit: select("timeUnit", units, asked.timeUnit ?? ""),
    success: percentInput("success", asked.success ?? 1),
    delay: numberInput("surveyDelay", asked.surveyDelay || null, { placeholder: "0" }),
    surveyed: numberInput("surveyed", typeof asked.surveyed === "number" ? asked.surveyed : unsurveyed, {
      step: 1,
    }),
    maxSites: numberInput("maxSites", asked.maxSites, { ...whole, placeholder: "No limit" }),
    background: numberInput("background", (!asked.fitId && asked.background) || null, { placeholder: "0" }),
    effort: numberInput("effort", asked.effort ?? 1),
    replicates: numberInput("replicates", null, { ...whole, placeholder: "Pick for me" }),
  };
}

/**
 * @param {string} title
 * @param {...(Child | Child[])} children
 */
const group = (title, ...children) => h("fieldset", { class: "stack" }, h("legend", {}, title), ...children);

/** @param {...(Child | Child[])} children */
const fields = (...children) => h("div", { class: "fields" }, ...children);

/**
 * @param {import("../../api/client.js").Api} api
 * @param {Setting} setting
 */
export function planForm(api, setting) {
  const { network, fits, asked, picks } = setting;
  const inputs = inputsFor(setting);
  const times = schedule(asked);
  const [outcome, places] = [h("div"), h("div", { class: "picks" })];
  const about = h("small");
  let campaign = Boolean(asked.rounds);
  let due = Boolean(asked.deadline);

  function update() {
    const fit = fits.find((study) => study.id === inputs.fit.value);
    times.update(campaign, fit ? fit.configuration.timeUnit : inputs.unit.value);
    offer(times.deadline, due);
    offer(inputs.budget, campaign || !due);
    inputs.budget.placeholder = due ? "No limit" : "Pick one for me";
    offer(inputs.confidence, campaign && due);
    offer(inputs.component, network.componentCount > 1);
    offer(inputs.fit, fits.length > 0);
    for (const input of [inputs.beta, inputs.speed, inputs.unit]) offer(input, !fit);
    for (const input of [inputs.size, inputs.cost]) offer(input, campaign && input.length > 1);
    for (const input of [inputs.success, inputs.delay, inputs.maxSites]) offer(input, campaign);
    offer(inputs.background, campaign && !fit);
    offer(inputs.surveyed, campaign && !picks.ids("surveyed"));
    fill(
      about,
      campaign
        ? [
            "A ",
            term("campaign"),
            " releases in a few rounds, with a ",
            term("survey"),
            " before each later one.",
          ]
        : ["A ", term("continuous plan"), " needs every place watched all the time."],
    );
  }

  function showPicks() {
    const rows = PICK_KEYS.filter((key) => campaign || key !== "surveyed").map((key) => {
      const { size } = picks.sets[key];
      const opener = button("Pick on the map", () => picks.pick(key), "link");
      opener.ariaLabel = `Pick on the map: ${PICKS[key].title}`;
      const none =
        key === "surveyed" && inputs.surveyed.value
          ? plural(inputs.surveyed.valueAsNumber, "place")
          : PICKS[key].none;
      return h(
        "p",
        {},
        h("span", {}, h("strong", {}, PICKS[key].title), ": ", size ? plural(size, "place") : none),
        opener,
      );
    });
    fill(places, rows);
    update();
  }

  async function submit() {
    const keys = {
      ...keysOf(element),
      ...times.keys(),
      nodes: picks.ids("nodes"),
      initial: picks.ids("initial"),
    };
    const surveyed = campaign && picks.ids("surveyed");
    try {
      /** @type {Study} */
      const study = await api.post("/studies", {
        network: network.name,
        kind: "plan",
        ...keys,
        ...(surveyed && { surveyed }),
      });
      location.hash = path`#/studies/${study.id}`;
    } catch (error) {
      fill(outcome, failure(error));
      outcome.scrollIntoView({ block: "nearest" });
    }
  }

  const kind = (/** @type {number} */ index) => {
    campaign = index === 0;
    showPicks();
  };
  const rare = h(
    "details",
    {},
    h("summary", {}, "More options"),
    fields(
      field("Releases that work, %", inputs.success),
      field("Most sites in a round", inputs.maxSites),
      field("Survey delay", inputs.delay, "From a survey to its round, in your unit of time"),
      field("Places to survey", inputs.surveyed, "A number, and they are picked for you; 0 for no surveys"),
      field(term("background", "Background"), inputs.background),
      field(term("simulation", "Simulations"), inputs.replicates),
      field("Effort", inputs.effort, "More searches longer"),
    ),
  );
  const element = form(
    { class: "stack", onchange: update },
    submit,
    choice("Kind of plan", ["Campaign in rounds", "Continuous plan"], kind, campaign ? 0 : 1),
    about,
    fields(times.fields),
    times.own,
    group(
      "Goal",
      choice(
        "Goal",
        ["Fastest on a budget", "Cheapest by a deadline"],
        (index) => (due = index === 1),
        Number(due),
      ),
      fields(
        field("Deadline", times.deadline),
        field("Chance to be on time, %", inputs.confidence),
        field(term("budget", "Budget"), inputs.budget),
        field("Price of a release", inputs.cost),
        field("Share to convert, %", inputs.coverage),
        field("Population", inputs.size),
        field(term("part", "Parts that count"), inputs.component),
      ),
    ),
    group("Places", places),
    group(
      "How it spreads",
      field("Taken from", inputs.fit),
      fields(
        field(term("advantage", "Advantage"), inputs.beta, "0.5 is none; 1 never loses"),
        field(term("speed", "Speed"), inputs.speed, "Contacts on a link of weight 1"),
        field("Per", inputs.unit),
      ),
      h(
        "small",
        {},
        "Dates depend on this. To measure it, ",
        h("a", { href: path`#/networks/${network.name}/fit` }, "fit a history"),
        ".",
      ),
    ),
    rare,
    outcome,
    h("button", { class: "primary" }, "Start the plan"),
  );
  rare.addEventListener("invalid", () => (rare.open = true), true);
  inputs.surveyed.addEventListener("input", showPicks);
  picks.addEventListener("change", () => {
    showPicks();
    if (!picks.picking) places.scrollIntoView({ block: "nearest" });
  });
  showPicks();
  return element;
}
