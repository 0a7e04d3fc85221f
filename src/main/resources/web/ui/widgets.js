/** Small parts that several views share. */
import { fill, h } from "./dom.js";
import { capitalised, percent, plural } from "./format.js";
import { withTerms } from "./terms.js";

/** @import { Child } from "./dom.js" */
/** @import { Progress } from "../api/types.js" */

/**
 * @param {string} title
 * @param {Child | Child[]} subtitle
 * @param {...(Child | Child[])} children
 */
export function card(title, subtitle, ...children) {
  const head = h("header", {}, h("h2", {}, title), subtitle && h("p", { class: "muted" }, subtitle));
  return h("section", { class: "card", "aria-label": title }, head, ...children);
}

/**
 * The top of a view: the way back, the title, a line of facts, and actions.
 * @param {[label: string, address: string][]} trail
 * @param {string} title
 * @param {string[]} facts
 * @param {...Child} actions
 */
export function heading(trail, title, facts, ...actions) {
  const links = trail.map(([label, href]) => h("a", { href }, label));
  return h(
    "header",
    { class: "heading" },
    h(
      "div",
      {},
      h("nav", { class: "trail", "aria-label": "Breadcrumb" }, links),
      h("h1", {}, title),
      h("p", { class: "muted" }, facts.join(" · ")),
    ),
    h("div", { class: "actions" }, actions),
  );
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {string} [kind]
 */
export function button(label, onclick, kind) {
  return h("button", { type: "button", class: kind, onclick }, label);
}

/**
 * @param {Child} label
 * @param {HTMLElement} input
 * @param {Child | Child[]} [hint]
 */
export function field(label, input, hint) {
  return h("label", { class: "field" }, h("span", {}, label), input, hint && h("small", {}, hint));
}

/**
 * Radio buttons in a row.
 * @param {string} legend
 * @param {string[]} options
 * @param {(index: number) => void} choose
 * @param {number} [chosen]
 */
export function choice(legend, options, choose, chosen = 0) {
  const radios = options.map((label, index) => {
    const onchange = () => choose(index);
    const input = h("input", { type: "radio", name: legend, checked: index === chosen, onchange });
    return h("label", {}, input, h("span", {}, label));
  });
  return h("div", { class: "choice", role: "radiogroup", "aria-label": legend }, radios);
}

/**
 * A table that scrolls sideways where it does not fit.
 * @param {string[]} columns titles; one that starts with "#" is aligned as a number
 * @param {Child[][]} rows
 */
export function table(columns, rows) {
  const align = columns.map((title) => ({ class: title.startsWith("#") ? "number" : undefined }));
  const titles = columns.map((title, i) => h("th", { ...align[i], scope: "col" }, title.replace("#", "")));
  const cells = rows.map((row) => row.map((cell, i) => h("td", align[i], cell)));
  const body = cells.map((row) => h("tr", {}, row));
  const head = h("thead", {}, h("tr", {}, titles));
  return h("div", { class: "scrolls" }, h("table", {}, head, h("tbody", {}, body)));
}

/** @param {string} text */
function withDates(text) {
  return text
    .split(/(\b\d{4}-\d\d-\d\d\b)/)
    .map((part, index) => (index % 2 ? [h("time", {}, part)] : withTerms(part)))
    .flat();
}

/**
 * A sentence from the server, with its `keys` set as code, its dates unbroken and its hard words linked.
 * @param {string} text
 */
export function prose(text) {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? [h("code", {}, part)] : withDates(part)))
    .flat();
}

/** @param {...(Child | Child[])} children */
export function notice(...children) {
  return h("div", { class: "notice", role: "note" }, ...children);
}

/** @param {string[]} sentences */
export function bullets(sentences) {
  return h(
    "ul",
    {},
    sentences.map((sentence) => h("li", {}, prose(sentence))),
  );
}

/**
 * A notice that lists some sentences, or nothing if there are none.
 * @param {string} title
 * @param {string[] | null | undefined} sentences
 */
export function warnings(title, sentences) {
  return sentences && sentences.length > 0 ? notice(h("strong", {}, title), bullets(sentences)) : null;
}

/**
 * A drop-down list.
 * @param {string} name
 * @param {string[][]} options each a value and its label
 * @param {string | null} [chosen]
 */
export function select(name, options, chosen) {
  const items = options.map(([value, label]) => h("option", { value, selected: value === chosen }, label));
  return h("select", { name }, items);
}

/**
 * A headline number, for a `dl` of the class "figures".
 * @param {Child} title
 * @param {string} value
 * @param {Child} note
 */
export function figure(title, value, note) {
  return h("div", {}, h("dt", {}, title), h("dd", {}, h("strong", {}, value), h("small", {}, note)));
}

/**
 * A card that stays shut until the user opens it. Its content is made only while it is open.
 * @param {string} title
 * @param {Child | Child[]} subtitle
 * @param {() => Child | Child[]} content
 */
export function fold(title, subtitle, content) {
  const body = h("div", { class: "stack" });
  /** @type {() => void} */
  const refresh = () => fill(body, element.open && [h("p", { class: "muted" }, subtitle), content()].flat());
  const element = h(
    "details",
    { class: "card fold", "aria-label": title, ontoggle: refresh },
    h("summary", {}, title),
    body,
  );
  return { element, refresh };
}

/** @param {string} text */
export function empty(text) {
  return h("p", { class: "empty" }, text);
}

/** @param {string} text */
export function waiting(text) {
  return h("p", { class: "waiting", role: "status" }, text);
}

/**
 * @param {unknown} error
 * @param {() => unknown} [retry]
 */
export function failure(error, retry) {
  // Anything but a refusal or a lost connection is a fault of the page, and belongs in the console too.
  if (error instanceof TypeError || error instanceof RangeError) console.error(error);
  const message = error instanceof Error ? error.message : String(error);
  const text = h("p", {}, prose(message));
  return h("div", { class: "failure", role: "alert" }, text, retry && button("Try again", retry));
}

/**
 * A place that says `text` until `load` has filled it, or shows why that failed.
 * @param {string} text
 * @param {() => Promise<Child | Child[]>} load
 */
export function later(text, load) {
  const place = h("div", { class: "stack" });
  const attempt = () => {
    fill(place, waiting(text));
    load().then(
      (content) => fill(place, content),
      (error) => fill(place, failure(error, attempt)),
    );
  };
  attempt();
  return place;
}

/** @param {string} text what to say until the server names a phase */
export function progressBar(text) {
  const phase = h("span", { role: "status" }, text);
  const share = h("span", { class: "muted" });
  const bar = h("progress", { max: 1, "aria-label": text });
  return {
    element: h("div", { class: "progress" }, h("p", {}, phase, share), bar),
    /** @param {Progress} now */
    report(now) {
      const label = capitalised(now.phase || text);
      if (phase.textContent !== label) phase.textContent = label;
      const seconds = Math.ceil(now.secondsLeft ?? 0);
      const left = seconds > 90 ? plural(Math.round(seconds / 60), "minute") : plural(seconds, "second");
      share.textContent = now.progress
        ? percent(now.progress) + (seconds ? ` · about ${left} left` : "")
        : "";
      if (now.progress) bar.value = now.progress;
    },
  };
}
