/** Back from the field: takes a survey, as a file or ticked, and gives the next round's sites. */
import { path } from "../../api/client.js";
import { fill, form, h } from "../../ui/dom.js";
import { CSV, GEOJSON, download, fileSlot } from "../../ui/files.js";
import { capitalised, listed, roundName } from "../../ui/format.js";
import { keysOf } from "../../ui/inputs.js";
import { term } from "../../ui/terms.js";
import {
  button,
  card,
  choice,
  failure,
  field,
  heading,
  later,
  notice,
  select,
  waiting,
} from "../../ui/widgets.js";
import { entryAt } from "../answer/policies.js";
import { hasSurveys } from "../answer/scope.js";
import { sourcesOf } from "../answer/sources.js";
import { historyFields } from "./history-fields.js";
import { historyFile, logbook } from "./logbook.js";
import { roundSites } from "./round-sites.js";
import { tickList } from "./tick-list.js";

/** @import { NextRound, Study } from "../../api/types.js" */

const MOST_NAMED = 12;

/**
 * @param {import("../../api/client.js").Api} api
 * @param {string} id of the campaign's study
 * @param {string | null} letter of the campaign in it
 */
export async function nextRoundView(api, id, letter) {
  /** @type {Study} */
  const study = await api.get(path`/studies/${id}`);
  const sources = study.kind !== "fit" && study.status === "done" ? sourcesOf(api, study) : null;
  const entry = sources && entryAt(sources.entries, letter);
  if (!sources || !entry || !hasSurveys(entry.policy.control))
    throw new Error("This is no finished campaign with surveys.");
  const { graph } = sources;
  const { row, policy } = entry;
  const rounds = policy.control.rounds ?? [];
  const log = logbook(id, row);
  const route = path`/networks/${study.network}/next`;
  const [intake, answer] = [h("div", { class: "stack screen" }), h("div", { class: "stack" })];

  /**
   * @param {number} round
   * @param {number | null | undefined} time
   */
  const sheetRoute = (round, time) =>
    path`/studies/${id}/survey?row=${row}&round=${round}` + (time == null ? "" : path`&time=${time}`);

  /** Sites that were chosen from other findings must not stay on show. */
  const withdraw = () => fill(answer);

  /** @param {object} request */
  async function advise(request) {
    /** @type {NextRound} */
    const next = await api.post(`${route}/summary`, request);
    const stem = `${study.network}-round-${next.round + 1}`;
    const downloads = [
      download("Sites, CSV", `${stem}.csv`, () => api.file(route, CSV, request)),
      download("Sites, GeoJSON", `${stem}.geojson`, () => api.file(route, GEOJSON, request)),
    ];
    return roundSites(await graph(), next, policy.configuration, downloads, (done) => {
      log.add(done);
      show();
      scrollTo(0, 0);
    });
  }

  /**
   * @param {number} round that is due
   * @param {import("./logbook.js").LoggedRound | undefined} last
   */
  function surveyCard(round, last) {
    const sheet = sheetRoute(round, last?.nextSurveyTime);
    const survey = fileSlot(
      "Drop the filled-in survey sheet here",
      "CSV or Excel: a place, and yes or no, in each row",
    );
    const earlier = fileSlot(
      "Drop a history here",
      "If earlier rounds went otherwise than advised, or were recorded in another browser",
    );
    const partial = h("input", { type: "checkbox" });
    const numbers = rounds.map((_, index) => [String(index), capitalised(roundName(index))]).slice(1);
    const wanted = select("", [["", "Work it out"], ...numbers]);
    const place = h("div", {}, survey.element);
    /** @type {ReturnType<typeof tickList> | undefined} */
    let ticks;
    /** @type {HTMLElement | undefined} */
    let ticking;

    /** @param {number} way */
    function enter(way) {
      if (way === 1)
        ticking ??= later(
          "Loading…",
          async () => (ticks = tickList(await graph(), await api.get(sheet), withdraw)).element,
        );
      fill(place, way === 1 ? ticking : survey.element);
    }

    async function submit() {
      fill(answer, waiting("Choosing the sites…"));
      try {
        const findings = ticking?.isConnected ? ticks?.survey() : await survey.content();
        if (!findings || (Array.isArray(findings) && findings.length === 0))
          throw new Error("Give the survey first: drop its file, or tick what was found.");
        const history = (await earlier.content()) ?? last?.history;
        const keys = {
          ...keysOf(element),
          partialSurvey: partial.checked,
          round: wanted.value ? Number(wanted.value) : undefined,
        };
        fill(answer, await advise({ studyId: id, row, survey: findings, history, ...keys }));
      } catch (error) {
        fill(answer, failure(error));
      }
      answer.scrollIntoView({ block: "nearest" });
    }

    const blank = download("Blank survey sheet", `${study.network}-survey-${round + 1}.csv`, () =>
      api.file(sheet, CSV),
    );
    const element = form(
      { class: "stack", onchange: withdraw, ondrop: withdraw },
      submit,
      h("div", { class: "toolbar" }, choice("Survey", ["Upload a file", "Tick it here"], enter), blank),
      place,
      h("label", { class: "check" }, partial, "Some places could not be surveyed; estimate those"),
      h(
        "details",
        {},
        h("summary", {}, "More options"),
        h("div", { class: "fields" }, field("Round", wanted), historyFields()),
        earlier.element,
      ),
      h("button", { class: "primary" }, "Get the sites"),
    );
    return card(
      `The survey before the ${roundName(round)}`,
      !last && "Earlier rounds count as carried out as advised.",
      element,
    );
  }

  function show() {
    const done = log.rounds();
    const last = done.at(-1);
    const due = rounds.findIndex(({ sites }, round) => !sites && round > (last?.round ?? -1));
    const undo = () => {
      log.undo();
      show();
    };
    const lines = done.map(({ round, sites }) =>
      h("li", {}, `${capitalised(roundName(round))}: ${listed(sites, MOST_NAMED) || "no release"}`),
    );
    withdraw();
    fill(
      intake,
      last &&
        card(
          "Recorded so far",
          [
            "Only this browser keeps it. Download the ",
            term("history"),
            " to keep it safe, to share it, or to fit it.",
          ],
          h("ul", {}, lines),
          h(
            "div",
            { class: "actions" },
            download("History, CSV", `${study.network}-history.csv`, () => historyFile(last.history)),
            button("Undo the last round", undo),
          ),
        ),
      due < 0 ? notice("All rounds have been carried out.") : surveyCard(due, last),
    );
  }

  show();
  /** @type {[string, string][]} */
  const trail = [
    ["Networks", "#/"],
    [study.network, path`#/networks/${study.network}`],
    ["Campaign", path`#/studies/${id}?policy=${entry.letter}`],
  ];
  return h(
    "div",
    { class: "stack" },
    heading(trail, `Next round for ${study.network}`, [capitalised(policy.label)]),
    intake,
    answer,
  );
}
