/** The part of the form that says when: the start, the rounds and the deadline. */
import { fill, h } from "../../ui/dom.js";
import { capitalised, roundName } from "../../ui/format.js";
import { numberInput, offer, valueOf } from "../../ui/inputs.js";
import { term } from "../../ui/terms.js";
import { isoDate } from "../../ui/time.js";
import { field, select } from "../../ui/widgets.js";

const MOST_ROUNDS = 100;

/** @param {import("../../api/types.js").Configuration} asked */
export function schedule(asked) {
  const times = Array.isArray(asked.rounds) ? asked.rounds : [];
  const amount = Array.isArray(asked.rounds) ? times.length : (asked.rounds ?? 4);
  const rounds = numberInput("rounds", amount, { min: 1, max: MOST_ROUNDS, step: 1, required: true });
  const timing = select(
    "",
    [
      ["auto", "Pick them for me"],
      ["own", "I will set them"],
    ],
    times.length > 0 ? "own" : "auto",
  );
  const start = h("input", { type: "date", name: "start", value: asked.start ?? undefined });
  const deadline = timeInput(asked.deadline);
  const roundInputs = d3.range(MOST_ROUNDS).map((round) => timeInput(times[round]));
  const own = h("div", { class: "fields" });
  deadline.name = "deadline";
  timing.className = "timing";

  /** @param {number | undefined} time */
  function timeInput(time) {
    const value = time === undefined ? undefined : (isoDate(asked, time) ?? time);
    return h("input", { type: asked.start ? "date" : "number", step: "any", required: true, value });
  }

  return {
    deadline,
    fields: [
      field(term("round", "Rounds"), rounds),
      field("Times of the rounds", timing),
      field("Start date", start, "Give one to get dates"),
    ],
    own,
    /**
     * @param {boolean} campaign
     * @param {string | null | undefined} unit
     */
    update(campaign, unit) {
      offer(rounds, campaign);
      offer(timing, campaign);
      offer(start, Boolean(unit));
      const dated = Boolean(unit && start.value);
      for (const input of [deadline, ...roundInputs]) {
        input.type = dated ? "date" : "number";
        input.min = dated ? start.value : "0";
        input.placeholder = unit ? `${unit}s from the start` : "time from the start";
      }
      roundInputs[0].value ||= dated ? start.value : "0";
      const shown = campaign && timing.value === "own" ? roundInputs.slice(0, rounds.valueAsNumber || 0) : [];
      if (shown.length !== own.children.length) {
        fill(
          own,
          shown.map((input, round) => field(capitalised(roundName(round)), input)),
        );
      }
    },
    /** The key `rounds`, where the user has set the times. */
    keys: () => (own.hasChildNodes() ? { rounds: [...own.querySelectorAll("input")].map(valueOf) } : {}),
  };
}
