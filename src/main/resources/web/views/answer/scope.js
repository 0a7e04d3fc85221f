/** What a plan was asked for and what it assumes, so that no one takes it for more. */
import { path } from "../../api/client.js";
import { h } from "../../ui/dom.js";
import { capitalised, exact, listed, plural, rounded } from "../../ui/format.js";
import { LIMITS, term } from "../../ui/terms.js";
import { span } from "../../ui/time.js";
import { goalOf } from "./outlook.js";

/** @import { Child } from "../../ui/dom.js" */

const MOST_NAMED = 6;

/**
 * @param {import("../../api/types.js").Policy} policy
 * @param {import("./sources.js").Extent} extent
 * @param {Map<string, string> | undefined} names
 */
export function scope({ configuration, control, replicates }, extent, names) {
  const { coverage = 1, initial, costProperty, sizeProperty } = configuration;
  const { nodes, success = 1, maxSites } = control;
  const places = (/** @type {string[]} */ ids) =>
    listed(
      ids.map((id) => names?.get(id) ?? id),
      MOST_NAMED,
    );
  const apart = !extent.leftOut && (extent.parts ?? 1) > 1;
  /** @type {[Child, Child | Child[]][]} */
  const facts = [
    [
      "Goal",
      [
        `${capitalised(goalOf(configuration, extent))}${sizeProperty ? ` (column ${sizeProperty})` : ""}.`,
        coverage < 1 && " The places that are hardest to reach may stay unconverted.",
        extent.leftOut ? ` Left out: ${plural(extent.leftOut, "place")} outside the largest part.` : "",
        apart && ` They lie in ${extent.parts} parts, and nothing spreads between those.`,
      ],
    ],
    ["At the start", initial?.length ? `Converted already: ${places(initial)}.` : "No place is converted."],
    [
      term("release", "Releases"),
      [
        costProperty ? `Priced by the column ${costProperty}.` : "Each costs 1.",
        success < 1 ? ` ${exact(100 * success)}% of them work.` : " All of them work.",
        nodes && ` Only at ${places(nodes)}.`,
        maxSites ? ` At most ${plural(maxSites, "site")} in a round.` : "",
      ],
    ],
    [term("survey", "Surveys"), surveys(control, configuration, places)],
    ["Spread", spread(configuration)],
    [
      "Limits",
      [
        `${LIMITS.join(" ")} The figures come from `,
        term("simulation", plural(replicates, "simulation")),
        ".",
      ],
    ],
  ];
  return h(
    "dl",
    { class: "facts" },
    facts.map(([title, text]) => h("div", {}, h("dt", {}, title), h("dd", {}, text))),
  );
}

/**
 * Whether some round waits for a survey.
 * @param {import("../../api/types.js").Control} control
 */
export const hasSurveys = ({ rounds, surveyed }) =>
  surveyed?.length !== 0 && Boolean(rounds?.some((round) => !round.sites));

/**
 * @param {import("../../api/types.js").Control} control
 * @param {import("../../ui/time.js").Clock} clock
 * @param {(ids: string[]) => string} places
 */
function surveys(control, clock, places) {
  const { type, rounds, surveyed, surveyDelay } = control;
  if (!rounds && type !== "constant" && type !== "schedule") return "Every place is watched at every moment.";
  if (!hasSurveys(control)) return "None: everything is fixed in advance.";
  const lead = surveyDelay ? span(clock, surveyDelay) : "just";
  return `Of ${surveyed ? places(surveyed) : "all places"}, ${lead} before each later round.`;
}

/** @param {import("../../api/types.js").Configuration} configuration */
function spread({ beta, speed = 1, background, timeUnit, fitId }) {
  const per = `per ${timeUnit ?? "unit of time"}`;
  return [
    term("advantage", "Advantage"),
    ` ${rounded(beta ?? 0)}, `,
    term("speed"),
    ` ${rounded(speed)} ${per}`,
    ...(background ? [", ", term("background"), ` ${rounded(background)} ${per}`] : []),
    ". ",
    ...(fitId
      ? ["These come from ", h("a", { href: path`#/studies/${fitId}` }, "a fit"), "."]
      : [h("strong", {}, "These are assumed, not measured"), ", and every time and date depends on them."]),
  ];
}
