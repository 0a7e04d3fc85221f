/** Runs ahead of Neo4j Browser, and gives it the guide and the style sheet. The user's own choices stay. */
{
  /**
   * Changes a part of the state that Browser keeps between visits.
   * @template T
   * @param {string} name
   * @param {(stored: Record<string, T>) => Record<string, T | string | boolean | object>} change
   */
  const edit = (name, change) => {
    const stored = JSON.parse(localStorage.getItem(`neo4j.${name}`) ?? "null") ?? {};
    localStorage.setItem(`neo4j.${name}`, JSON.stringify(change(stored)));
  };

  const sheet = /** @type {HTMLTemplateElement} */ (document.getElementById("fastspread-style"));
  const rules = [...(sheet.content.textContent ?? "").matchAll(/([\w.]+) \{\n([^]*?)\n\}/g)].map(
    ([, selector, body]) => {
      const properties = [...body.matchAll(/([\w-]+): "?(.*?)"?;/g)].map((match) => match.slice(1));
      return [selector, Object.fromEntries(properties)];
    },
  );
  edit("grass", (stored) => ({ ...Object.fromEntries(rules), ...stored }));
  edit("settings", (stored) => ({
    ...stored,
    initCmd: !stored.initCmd || stored.initCmd === ":play start" ? ":play fastspread" : stored.initCmd,
    allowCrashReports: false,
    allowUserStats: false,
  }));

  // Browser takes guides only from hosts that the database lists, and ours need not be among them. So
  // whichever host it asks for the guide named "fastspread", the answer comes from here.
  const fetchAnything = window.fetch;
  window.fetch = (address, options) =>
    /^https?:\/\/[^/]+\/fastspread$/.test(String(address))
      ? fetchAnything("/web/browser/guide.html")
      : fetchAnything(address, options);
}
