// How the marking stands, and writing the results as `examgen grade` does.

import { button, counted, fill, h, keyCap, pointsText } from "./elements.js";
import { get, go, post, session } from "./session.js";

const GRADEBOOKS = {
  "": "None",
  canvas: "Canvas",
  moodle: "Moodle",
  blackboard: "Blackboard",
  brightspace: "Brightspace",
};

export async function finishScreen() {
  const standing = await get("standing");
  const parts = session.summary.questions.flatMap((question) => question.parts);
  const sum = (name) => parts.reduce((total, part) => total + part[name], 0);
  const waiting = session.summary.boxes - session.summary.settled;
  const feedback = h("input", { type: "checkbox", checked: true });
  const options = Object.entries(GRADEBOOKS).map(([value, name]) => h("option", { value }, name));
  const gradebook = h("select", options);
  const outcome = h(".outcome", noteList(standing.notes));
  let isWriting = false;

  async function write() {
    if (isWriting) return;
    isWriting = true;
    fill(outcome, h("p", h("progress"), " Writing the results…"));
    try {
      const done = await post("finish", { pdf: feedback.checked, gradebook: gradebook.value });
      fill(outcome, h("p.written", done.said), noteList(done.notes));
    } catch (error) {
      fill(outcome, h("p.fault", error.message));
    }
    isWriting = false;
  }

  const figures = h(
    ".figures",
    figure(session.summary.papers, "papers", standing.absent ? `${standing.absent} absent` : ""),
    figure(
      waiting,
      "boxes wait for you",
      waiting ? "they count as 0 until marked" : "",
      waiting ? "waiting" : "done",
    ),
    figure(sum("wrong"), "wrong answers", "not yet looked at"),
    figure(standing.unseen, "boxes marked unseen", "right readings, and bubbles"),
    figure(standing.mean, `mean, of ${pointsText(standing.maximum)} points`),
  );
  const form = h(
    ".card",
    h("h3", "Write the results"),
    h(
      "p.soft",
      "Scores, marks, the class report and feedback, as from “examgen grade”. You can go on marking, and write them again.",
    ),
    h(
      ".quick",
      h("label", feedback, " Feedback sheets"),
      h("label", "Gradebook ", gradebook),
      button([keyCap("w"), "Write"], write, "button.primary"),
    ),
    outcome,
  );
  return {
    element: h(
      ".screen",
      h("header.plain", h("h2", "Finish")),
      h(".scrolling", figures, form, itemTable()),
    ),
    keys: [
      { key: "w", label: "Write the results", hint: "Write the results", run: write },
      {
        key: "Enter",
        label: "Go to the first thing that waits",
        hint: "What waits",
        run: () => go({ screen: "next" }),
      },
    ],
  };
}

function figure(number, label, more = "", tone = "") {
  return h(
    `.card.figure.${tone}`,
    h("b", Number(pointsText(number)).toLocaleString("en")),
    h("p", label),
    h("p.soft", more),
  );
}

function noteList(notes) {
  return (
    notes.length > 0 &&
    h(
      "ul.notes",
      notes.map((note) => h("li", { dir: "auto" }, note)),
    )
  );
}

function itemTable() {
  const cells = (tag, values) => values.map((value) => h(tag, value));
  const row = (title, part) =>
    h(
      "tr",
      { onclick: () => go({ screen: "marks", part: part.id, show: "all" }) },
      cells("td", [
        h("b", part.label),
        title,
        part.boxes,
        part.boxes - part.settled || "",
        [h("progress", { max: 1, value: part.mean }), ` ${Math.round(100 * part.mean)}%`],
      ]),
    );
  const rows = session.summary.questions.flatMap(({ title, parts }) =>
    parts.map((part) => row(title, part)),
  );
  const head = h("tr", cells("th", ["Item", "Question", "Answers", "Waiting", "Points earned"]));
  return rows.length > 0 && h(".card", h("table.items", h("thead", head), h("tbody", rows)));
}
