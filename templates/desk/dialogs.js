// What opens over a screen: a question, the help, a student's pages, and a list to choose from.

import { button, clamp, fill, h, keyCap } from "./elements.js";
import { get, imageAddress, tell, warn, whose } from "./session.js";

/** Open a dialog, which Esc closes. */
export function openDialog(kind, ...content) {
  const dialog = h(`dialog.${kind}`, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** A dialog with a form. Enter calls `submit`, which may return a fault to show in place of closing. */
export function openForm(title, content, submit) {
  const fault = h("p.fault");
  const cancel = button("Cancel", () => dialog.close());
  const actions = h(".actions", cancel, h("button.primary", "Save"));
  const form = h("form", h("h2", title), content, fault, actions);
  const dialog = openDialog("form", form);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    fault.textContent = submit() ?? "";
    if (!fault.textContent) dialog.close();
  });
  return dialog;
}

export function textField(value = "", more = {}) {
  return h("input", { value, autocomplete: "off", spellcheck: false, dir: "auto", ...more });
}

/** Ask for one line of text. */
export function askFor(title, advice, value, submit) {
  const field = textField(value, { ariaLabel: title });
  openForm(title, [field, h("p.soft", advice)], () => submit(field.value.trim()));
  field.select();
}

/** List the keys of each `[title, keys]`. */
export function showHelp(sections) {
  const row = ({ key, cap, label }) => h(".row", h("dt", keyCap(cap ?? key)), h("dd", label));
  const section = ([title, keys]) =>
    h("section", h("h3", title), h("dl", keys.filter(({ label }) => label).map(row)));
  const dialog = openDialog("help", h("article", h("h2", "Keys"), sections.map(section)));
  dialog.addEventListener("keydown", (event) => event.key === "?" && dialog.close());
}

/** Show the page that a box is on, with the box outlined. The arrows turn to the other pages. */
export async function showPage(box) {
  const asked = get("pages", { student: box.student });
  const { pages, size } = (await asked.catch((error) => warn(error.message))) ?? { pages: [] };
  if (!pages.length) return tell("No page of this paper was scanned.");
  let place = Math.max(
    pages.findIndex((page) => page.number === box.page),
    0,
  );
  const dialog = openDialog("page");
  const turn = (by) => {
    place = clamp(place + by, 0, pages.length - 1);
    const { number, image } = pages[place];
    const scan = h("img", { src: imageAddress(image), alt: `Page ${number}` });
    const outline = number === box.page && box.area && outlineOf(box.area, size);
    const turning = [button("←", () => turn(-1)), button("→", () => turn(+1))];
    const bar = h("header", h("b", whose(box)), `Page ${number}`, turning);
    fill(dialog, bar, h(".sheet", scan, outline));
    scan.onload = () => outline && outline.scrollIntoView({ block: "center" });
    dialog.focus();
  };
  const keys = { ArrowLeft: () => turn(-1), ArrowRight: () => turn(+1), " ": () => dialog.close() };
  dialog.tabIndex = -1;
  dialog.addEventListener("keydown", (event) => {
    if (!keys[event.key]) return;
    event.preventDefault();
    keys[event.key]();
  });
  turn(0);
}

function outlineOf([x, y, width, height], [pageWidth, pageHeight]) {
  const outline = h(".outline");
  const across = (length) => `${(100 * length) / pageWidth}%`;
  const down = (length) => `${(100 * length) / pageHeight}%`;
  const place = { left: across(x), top: down(y), width: across(width), height: down(height) };
  Object.assign(outline.style, place);
  return outline;
}

const MOST_CHOICES = 8;

/**
 * A field that narrows a list of `{value, title, detail}` as one types. Enter chooses.
 * `other(text)` may offer one more choice for text that is no value in the list: last, or first.
 */
export function chooser(label, choices, choose, { other = () => null, otherFirst } = {}) {
  const field = textField("", { placeholder: label, ariaLabel: label });
  const list = h("ul");
  let shown = [];
  let place = 0;
  const draw = () => {
    const row = (choice, number) =>
      h(
        number === place ? "li.chosen" : "li",
        { onclick: () => choose(choice) },
        h("b", { dir: "auto" }, choice.title),
        h("span", choice.detail),
      );
    fill(list, shown.map(row));
  };
  const narrow = () => {
    const text = field.value.trim();
    shown = fitting(choices, text).slice(0, MOST_CHOICES);
    const isListed = shown.some(({ value }) => folded(value) === folded(text));
    const more = text && !isListed && other(text);
    if (more) shown = otherFirst ? [more, ...shown] : [...shown, more];
    place = text ? 0 : -1; // with nothing typed, a stray Enter must not choose the first
    draw();
  };
  field.addEventListener("input", narrow);
  field.addEventListener("keydown", (event) => {
    const move = { ArrowDown: +1, ArrowUp: -1 }[event.key];
    if (event.altKey || !(move || event.key === "Enter")) return;
    event.preventDefault();
    event.stopPropagation();
    if (move) place = clamp(place + move, 0, shown.length - 1);
    else if (shown[place] && !event.repeat) return choose(shown[place]);
    draw();
  });
  narrow();
  return h(".chooser", field, list);
}

/** The choices that hold every word of `text`, with an exact value first. */
function fitting(choices, text) {
  const words = folded(text).split(/[\s,]+/);
  const fits = (choice) => {
    const all = folded(`${choice.title} ${choice.detail}`);
    return words.every((word) => all.includes(word));
  };
  const isExact = (choice) => folded(choice.value) === folded(text);
  return choices.filter(fits).sort((one, other) => isExact(other) - isExact(one));
}

function folded(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
