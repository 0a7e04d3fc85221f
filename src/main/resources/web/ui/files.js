/** Files that the user gives, and files that the user takes away. */
import { fill, h } from "./dom.js";
import { button, failure } from "./widgets.js";

export const CSV = "text/csv";
export const GEOJSON = "application/geo+json";
const KEPT_MILLIS = 60000;

/**
 * A place to drop files, or to click and choose them.
 * @param {string} title
 * @param {string} hint
 * @param {(files: File[]) => void} take
 */
export function dropZone(title, hint, take) {
  const picker = h("input", { type: "file", multiple: true });
  const zone = h("label", { class: "drop" }, picker, h("strong", {}, title), h("small", {}, hint));
  picker.addEventListener("change", () => {
    const files = [...(picker.files ?? [])];
    // Picking the same file again, after mending it, must count as a change.
    picker.value = "";
    if (files.length > 0) take(files);
  });
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    if (event.dataTransfer?.files.length) take([...event.dataTransfer.files]);
  });
  return zone;
}

/**
 * A drop zone that holds one file, and shows its name.
 * @param {string} title
 * @param {string} hint
 */
export function fileSlot(title, hint) {
  const element = h("div", { class: "stack" });
  /** @type {File | undefined} */
  let held;
  const zone = dropZone(title, hint, (files) => {
    if (files.length === 1) hold(files[0]);
    else fill(element, zone, failure("Give one file here, not several."));
  });

  /** @param {File} [file] */
  function hold(file) {
    held = file;
    const remove = button("Remove", () => hold(), "link");
    fill(element, file ? h("p", { class: "held" }, h("strong", {}, file.name), remove) : zone);
  }

  hold();
  return { element, content: async () => held && { base64: await base64(held), filename: held.name } };
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*,/, ""));
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. If it was edited, give it again.`));
    reader.readAsDataURL(file);
  });
}

/**
 * A button that saves a file, and says so beside itself if that fails.
 * @param {string} label
 * @param {string} filename
 * @param {() => Promise<Blob>} content
 */
export function download(label, filename, content) {
  const element = h("div", { class: "stack" });
  const saver = button(label, async () => {
    try {
      const blob = await content();
      // Without the byte order mark, Excel garbles accents.
      const href = URL.createObjectURL(
        filename.endsWith(".csv") ? new Blob([`\ufeff${await blob.text()}`]) : blob,
      );
      h("a", { href, download: filename }).click();
      setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLIS);
      saver.nextSibling?.remove();
    } catch (error) {
      fill(element, saver, failure(error));
    }
  });
  fill(element, saver);
  return element;
}
