/** What to expect of one plan: its goal, and its headline figures. */
import { h } from "../../ui/dom.js";
import { chance, count, exact, number, plural } from "../../ui/format.js";
import { term } from "../../ui/terms.js";
import { by, isoDate, span } from "../../ui/time.js";
import { figure, notice } from "../../ui/widgets.js";

/** @import { Configuration, Policy, Study } from "../../api/types.js" */
/** @import { Extent } from "./sources.js" */

/**
 * "80% of the 291 places".
 * @param {Configuration} configuration
 * @param {Extent} extent
 */
export function goalOf({ coverage = 1, sizeProperty }, { places, people }) {
  const whole = sizeProperty
    ? `${people ? count(people) : ""} people`
    : `${places ? count(places) : ""} places`;
  return `${coverage === 1 ? "all" : `${exact(100 * coverage)}% of the`} ${whole.trim()}`;
}

/**
 * @param {Study} study
 * @param {Policy} policy
 * @param {Extent} extent
 */
export function outlook(study, policy, extent) {
  const { configuration, meanCost, fixationRate, replicates, onTimeChance, surveyWorth } = policy;
  const { coverage = 1, costProperty, component } = configuration;
  const { deadline } = study.configuration;
  const budget = policy.budget ?? study.configuration.budget;
  const limit = budget ? `of a budget of ${exact(budget)}` : "";
  const worked = `${count(Math.round(fixationRate * replicates))} of ${plural(replicates, "simulation")}`;
  const figures = [
    ...timeFigures(policy),
    figure("Mean cost", number(meanCost), costProperty ? limit : `releases${limit && ", "}${limit}`),
    deadline && onTimeChance != null
      ? figure("Chance to be on time", chance(onTimeChance), by(configuration, deadline))
      : figure("Reaches the goal", chance(fixationRate), `in ${worked}`),
    extent.people !== null &&
      figure(
        "People covered",
        count(Math.ceil(coverage * extent.people)),
        coverage < 1 ? "or more, at takeover" : "at takeover",
      ),
    surveyWorth != null &&
      figure(
        "Surveys save",
        surveyWorth > 0 ? span(configuration, surveyWorth) : "nothing",
        surveyWorth < 0
          ? `a fixed calendar was ${span(configuration, -surveyWorth)} faster`
          : "against a calendar fixed in advance",
      ),
  ];
  const leftOut =
    extent.leftOut === null
      ? component === "largest" && "any other"
      : extent.leftOut > 0 && plural(extent.leftOut, "other place");
  return [
    h(
      "p",
      { class: "goal" },
      "Goal: ",
      h("strong", {}, goalOf(configuration, extent)),
      " ",
      term("converted"),
      ".",
    ),
    leftOut && notice("Only the largest ", term("part"), ` is planned for. This leaves out ${leftOut}.`),
    h("dl", { class: "figures" }, figures),
    !configuration.fitId &&
      h(
        "small",
        {},
        "Times rest on an assumed ",
        term("speed"),
        " and ",
        term("advantage"),
        ". To measure them, make a ",
        term("fit"),
        ".",
      ),
  ];
}

/** @param {Policy} policy */
function timeFigures({ configuration, control, medianTime, p90Time, meanTime, timeQuantiles }) {
  const time = (/** @type {number | null} */ value) =>
    value === null ? "never" : span(configuration, value);
  const note = (/** @type {number | null} */ value, /** @type {string} */ otherwise) =>
    value !== null && isoDate(configuration, value) ? by(configuration, value) : otherwise;
  const unit = configuration.timeUnit ? "from the start" : "units of time";
  // Results of the first release have a mean and quantiles, but no median that counts failures.
  if (!control.rounds && medianTime == null && meanTime !== null) {
    const range =
      timeQuantiles && `9 in 10 take ${number(timeQuantiles.p05)} to ${number(timeQuantiles.p95)}`;
    return [figure("Mean time, if it succeeds", time(meanTime), range)];
  }
  const typical = note(medianTime, medianTime === null ? "it mostly fails" : unit);
  return [
    figure(
      term("takeover", "Typical takeover"),
      time(medianTime),
      control.rounds ? typical : `${typical}; mean ${time(meanTime)}`,
    ),
    figure("9 in 10 within", time(p90Time), note(p90Time, p90Time === null ? "over 1 in 10 fail" : unit)),
  ];
}
