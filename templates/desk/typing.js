// Typing a paper in: a field for each box, tied to its item and read back at every key.

import { chooser, textField } from "./dialogs.js";
import { fill, h, pointsText, typeset, verdictBadge } from "./elements.js";
import { change, changeBoxes, get, go, post, tell } from "./session.js";

const READ_BACK_MS = 120;

export async function typingScreen(route) {
  const listed = await get("class");
  if (!route.student) return choosing("Whose paper is it?", studentChooser(listed, openPaper));
  const student = listed.students.find(({ id }) => id === route.student);
  const only = listed.versions.length === 1 && listed.versions[0].code;
  const version = !route.revise && (student?.sat || route.version || student?.own || only);
  if (!version) return choosing("Which version is it?", versionChooser(listed, route, student));
  return new Typing(await get("paper", { student: route.student, version }));
}

function openPaper({ value }) {
  go({ screen: "typing", student: value });
}

/** A list of the class to choose from. Text that names nobody may be taken for a new id. */
export function studentChooser({ students, hasRoster }, choose) {
  const choice = ({ id, name, own, sat }) => ({
    value: id,
    title: name || id,
    detail: [name && id, sat || own, sat && "handed in"].filter(Boolean).join(" · "),
  });
  const other = (text) => ({
    value: text,
    title: text,
    detail: hasRoster ? "a new id, not on the roster" : "a new id",
  });
  // With no roster, "s1" is more likely a new student than the start of "s12".
  return chooser("Id, name or version code", students.map(choice), choose, {
    other,
    otherFirst: !hasRoster,
  });
}

function versionChooser({ versions }, route, student) {
  const choose = ({ value }) => {
    if (student?.sat)
      change("version", () => ({ student: student.id, was: student.sat, version: value }));
    go({ screen: "typing", student: route.student, version: value });
  };
  const choice = ({ code, holder }) => ({
    value: code,
    title: code,
    detail: holder && `printed for ${holder}`,
  });
  return chooser("The code on the paper", versions.map(choice), choose);
}

function choosing(title, list) {
  return {
    element: h(
      ".screen",
      h("header.plain", h("h2", "Type a paper in")),
      h(".card.narrow", h("h3", title), list),
    ),
    keys: [
      {
        key: "Enter",
        label: "Choose",
        hint: "Choose",
        run: () => list.querySelector("input").focus(),
      },
    ],
    shown: () => list.querySelector("input").focus(),
  };
}

class Typing {
  keepsInput = true; // a refusal must not wipe what has been typed since

  constructor(paper) {
    this.paper = paper;
    this.rows = paper.boxes.map((box, place) => this.row(box, paper.labels[place], place));
    this.total = h("span.status");
    const heading = h(
      "header.plain",
      h("h2", { dir: "auto" }, paper.name || paper.student),
      h("span.soft", paper.name && paper.student),
      h("span.pill", paper.version),
      this.total,
    );
    this.element = h(
      ".screen",
      heading,
      h(
        ".card.fields",
        this.rows.map((row) => row.element),
      ),
    );
    const route = { screen: "typing", student: paper.student };
    this.keys = [
      {
        key: "Enter",
        label: "Save the box, even if empty, and go to the next",
        hint: "Save and next",
        run: () => this.shown(),
      },
      { key: "ArrowDown", cap: "↑ ↓", label: "Another box", run: () => this.shown() },
      {
        key: "Alt+v",
        label: "The paper is of another version",
        hint: "Version",
        run: () => go({ ...route, revise: "1" }),
      },
      {
        key: "Alt+x",
        label: "Discard all that was typed for this student",
        run: () => this.discard(),
      },
      {
        key: "Alt+t",
        label: "Another paper",
        hint: "Another paper",
        run: () => go({ screen: "typing" }),
      },
    ];
  }

  shown() {
    (this.rows.find(({ box }) => box.waits) ?? this.rows[0]).field.select();
    this.readBack();
  }

  row(box, label, place) {
    const saved = label.byHand ? (box.ruling ? pointsText(box.points) : "") : box.text;
    const field = textField(saved, { ariaLabel: `Answer to ${box.item}`, name: box.item });
    field.dataset.saved = saved;
    const row = { box, field, byHand: label.byHand, back: h(".back") };
    field.oninput = () => this.readBackSoon();
    field.onblur = () => field.value !== field.dataset.saved && this.save(row);
    field.onkeydown = (event) => this.keyInField(event, row, place);
    const unit = label.byHand
      ? h("span.soft", `of ${pointsText(box.maximum)} pt`)
      : typeset(label.unit);
    const symbol = label.byHand ? h("span.soft", "your points") : typeset(label.symbol);
    row.element = h(
      label.opens ? "label.field.opens" : "label.field",
      h("span.pill", box.item),
      h("span.ask", { dir: "auto" }, label.ask),
      symbol,
      field,
      unit,
      row.back,
    );
    return row;
  }

  keyInField(event, row, place) {
    const move = { Enter: +1, ArrowDown: +1, ArrowUp: -1 }[event.key];
    if (!move || event.altKey) return;
    event.preventDefault();
    if (event.key === "Enter" && event.repeat) return;
    const isNew = row.field.value !== row.field.dataset.saved || (row.box.waits && !row.byHand);
    if (event.key === "Enter" && isNew) this.save(row);
    const next = this.rows[place + move];
    if (next) next.field.select();
    else if (event.key === "Enter") go({ screen: "typing" });
    next?.element.scrollIntoView({ block: "center" });
  }

  async save(row) {
    const { box, field, byHand } = row;
    const [text, before] = [field.value.trim(), field.dataset.saved];
    field.dataset.saved = field.value;
    const body = () => ({
      version: this.paper.version,
      ...(byHand && { points: text, comment: box.comment }),
    });
    const reply = await changeBoxes(byHand ? "rule" : "confirm", [box], {
      body,
      extra: () => ({ text }),
    });
    row.element.dataset.saved = Boolean(reply);
    if (!reply) field.dataset.saved = before;
    this.readBack();
  }

  discard() {
    change("discard", () => ({ student: this.paper.student, version: this.paper.version }));
    go({ screen: "typing" });
  }

  readBackSoon() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.readBack(), READ_BACK_MS);
  }

  async readBack() {
    const typed = () =>
      this.rows.filter((row) => !row.byHand).map((row) => [row.box.item, row.field.value]);
    const asked = JSON.stringify(typed());
    const body = { version: this.paper.version, answers: Object.fromEntries(typed()) };
    const reply = await post("read-back", body).catch((error) => tell(error.message));
    if (!reply || asked !== JSON.stringify(typed())) return;
    for (const { box, back, field, byHand } of this.rows) {
      const { verdict, readAs, reason } = reply.marks[box.item];
      if (byHand || (box.waits && !field.value)) fill(back);
      else
        fill(
          back,
          verdictBadge(verdict),
          h("span", { dir: "auto", title: reason }, readAs || reason),
        );
    }
    const done = this.rows.filter(({ box }) => !box.waits).length;
    this.total.textContent = `${done} of ${this.rows.length} boxes settled`;
  }
}
