/** A campaign round by round: when to survey, when and where to release, and how far it has spread by then. */
import { h } from "../../ui/dom.js";
import { capitalised, chance, exact, listed, plural, roundName } from "../../ui/format.js";
import { isoDate, span, when } from "../../ui/time.js";
import { table } from "../../ui/widgets.js";
import { hasSurveys } from "./scope.js";

/** @import { CurvePoint, Policy, Site } from "../../api/types.js" */

const LIKELY_SITES = 5;
/** More stand-ins would push the brief past two pages; the site sheet has them all. */
const MOST_PRINTED = 20;

/**
 * The sites that a round is most likely to use.
 * @param {Site[]} sites
 * @param {number} round
 */
export function likeliest(sites, round) {
  return d3.sort(
    sites.filter((site) => site.round === round),
    (site) => -site.chance,
  );
}

/**
 * @param {Policy} policy
 * @param {Site[]} sites
 * @param {CurvePoint[]} curve
 */
export function calendar({ control, configuration }, sites, curve) {
  const money = (/** @type {number} */ amount) =>
    configuration.costProperty ? exact(amount) : plural(Math.floor(amount), "release");
  const surveyed = control.surveyed ? plural(control.surveyed.length, "place") : "all places";
  const rounds = (control.rounds ?? []).map(({ time, budget, sites: fixed }, round) => {
    const own = likeliest(sites, round);
    const before = curve.findLast((point) => point.time < time);
    const whose = configuration.sizeProperty ? "people" : "places";
    const head = [
      h(
        "h3",
        {},
        h("span", { class: fixed ? "round" : "round likely" }, String(round + 1)),
        capitalised(roundName(round)),
      ),
      h("p", { class: "date" }, capitalised(when(configuration, time))),
      before && h("small", {}, `On average, ${chance(before.mean)} of ${whose} are converted before it.`),
    ];
    if (fixed) {
      const cost = configuration.costProperty ? `, for ${exact(d3.sum(own, (site) => site.cost))}` : "";
      const task =
        own.length > 0 ? `Release at ${plural(own.length, "site")}${cost}:` : "Nothing to release.";
      return h(
        "li",
        {},
        head,
        h("p", {}, task),
        h(
          "p",
          { class: "names" },
          listed(
            own.map((site) => site.label),
            Infinity,
          ),
        ),
      );
    }
    const surveyTime = time - (control.surveyDelay ?? 0);
    const survey =
      surveyTime === time
        ? "just before"
        : (isoDate(configuration, time) ? "on " : "") + when(configuration, surveyTime);
    const likely = own
      .slice(0, LIKELY_SITES)
      .map((site) => h("li", {}, h("span", {}, site.label), h("span", {}, chance(site.chance))));
    return h(
      "li",
      {},
      head,
      h(
        "p",
        {},
        hasSurveys(control) && `Survey ${surveyed} ${survey}. `,
        budget ? `Keep ${money(budget)} for it.` : "It spends what is left.",
      ),
      likely.length > 0
        ? [h("small", {}, "The survey decides. Most likely:"), h("ul", { class: "likely" }, likely)]
        : h("small", {}, "No simulation released in it."),
    );
  });
  return h("ol", { class: "calendar" }, rounds);
}

/**
 * What each site of the first round is worth, and where to go if it cannot be used.
 * @param {Policy} policy
 * @param {Site[]} sites
 */
export function standIns({ configuration }, sites) {
  const first = sites.filter((site) => site.round === 0);
  if (!first.some((site) => site.standInLabel || site.loss !== null)) return null;
  const rows = first.map(({ label, loss, lossError, standInLabel }) => {
    const unclear = loss !== null && loss <= 2 * (lossError ?? 0);
    const delay = loss === null ? "may not finish" : span(configuration, Number(loss.toPrecision(2)));
    return [label, standInLabel ?? "–", unclear ? "none measured" : delay];
  });
  return h(
    "details",
    { class: rows.length <= MOST_PRINTED ? "stand-ins" : "screen" },
    h("summary", {}, "If a site of the first round cannot be used"),
    table(["Site", "Use in its place", "#Delay if it is dropped"], rows),
  );
}
