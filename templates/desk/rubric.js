// Changing an item's rubric: its lines and their points.

import { openForm, textField } from "./dialogs.js";
import { button, h, pointsText } from "./elements.js";

const MOST_LINES = 9; // one for each digit key

/** Edit the lines, and pass them to `save`. With `adding`, start on a new line. */
export function editRubric(rubric, maximum, save, { adding = false } = {}) {
  const rows = [];
  const list = h(".rubric-rows");
  const add = (line) => {
    if (rows.length >= MOST_LINES && !line.id) return;
    const points = line.id ? pointsText(line.share * maximum) : "";
    const row = {
      line,
      points,
      textField: textField(line.text, {
        placeholder: "What earns or loses the points",
        ariaLabel: "Line",
      }),
      pointsField: textField(points, {
        placeholder: "points",
        ariaLabel: "Points",
        inputMode: "decimal",
      }),
    };
    rows.push(row);
    list.append(h("kbd", rows.length), row.textField, row.pointsField);
    row.textField.focus();
  };
  rubric.lines.forEach(add);
  const advice =
    `A mark is the sum of its ticked lines, kept between 0 and ${pointsText(maximum)}. ` +
    "A negative line takes points off. Empty a line to remove it. Saving remarks everyone.";
  const more = button("Add a line", () => add({ text: "" }));
  openForm("Rubric", [list, more, h("p.soft", advice)], () => {
    const lines = rows
      .filter((row) => row.textField.value.trim())
      .map((row) => lineOf(row, maximum));
    const bad = lines.find(({ share }) => !(Math.abs(share) <= 1));
    if (bad) return `Give “${bad.text}” a number of points, at most ${pointsText(maximum)}.`;
    save(lines);
  }).classList.add("wide");
  if (adding || !rows.length) add({ text: "" });
  else rows[0].pointsField.select();
}

function lineOf({ line, points, textField: text, pointsField }, maximum) {
  const typed = pointsField.value.trim();
  // A third of the points is shown rounded, and must stay a third unless it is changed.
  const share = line.id && typed === points ? line.share : shareOf(typed, maximum);
  return { id: line.id ?? "", text: text.value.trim(), share };
}

/** The share of `maximum` that text such as "1,5" or "50%" stands for; NaN if it is no number. */
export function shareOf(text, maximum) {
  const found = /^([-+]?(?:\d+[.,]?\d*|[.,]\d+)) ?(%?)$/.exec(text.replace("−", "-"));
  if (!found) return NaN;
  const number = Number(found[1].replace(",", "."));
  if (found[2]) return number / 100;
  return pointsText(number) === pointsText(maximum) ? 1 : number / maximum;
}
