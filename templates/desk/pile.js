// Sorting the pile: stray pages, pages scanned twice, copies with no student, and missing pages.

import { chooser, showPage } from "./dialogs.js";
import { button, clamp, fill, h, keyCap, nothingHere, scrollKeys } from "./elements.js";
import { change, get, go, goOn } from "./session.js";
import { studentChooser } from "./typing.js";

export async function pileScreen(route) {
  const [pile, listed] = await Promise.all([get("pile", { show: route.show }), get("class")]);
  return new Pile(route, pile, listed);
}

class Pile {
  constructor(route, { tasks, places, missing }, listed) {
    Object.assign(this, { route, tasks, places, listed });
    this.place = clamp(Number(route.at) || 0, 0, Math.max(tasks.length - 1, 0));
    this.status = h("span.status");
    this.body = h(".case");
    const view = (show, label) =>
      button(
        label,
        () => go({ screen: "pile", show }),
        show === (route.show ?? "") ? "button.here" : "button",
      );
    const tabs = h(".tabs.quiet", view("", "To sort"), view("all", "All"));
    this.missing = missing.length > 0 && missingCard(missing);
    this.element = h(
      ".screen",
      h("header.plain", h("h2", "Pages and copies"), this.status, tabs),
      this.body,
    );
    this.keys = [
      { key: "Enter", label: "Choose, or go on", hint: "Choose", run: () => this.enter() },
      {
        key: "Alt+x",
        label: "Set this page aside, or take this copy from its student",
        hint: "Set aside",
        run: () => this.refuse(),
      },
      {
        key: "Alt+j",
        label: "Leave this for later",
        hint: "Later",
        run: () => this.moveTo(this.place + 1),
      },
      {
        key: "Alt+k",
        label: "Back to the one before",
        run: () => this.moveTo(Math.max(this.place - 1, 0)),
      },
      {
        key: "Alt+o",
        label: "See this copy's pages",
        run: () => this.task?.student && showPage(this.task),
      },
      ...scrollKeys(".pictures figure", "Scroll the picture"),
      { key: "Alt+u", label: "Turn the picture", run: () => this.turnPicture() },
      {
        key: "Alt+l",
        label: "Look over what is sorted, too",
        hint: "Look over",
        run: () => go({ screen: "pile", show: route.show ? "" : "all" }),
      },
    ];
  }

  get task() {
    return this.tasks[this.place];
  }

  shown() {
    const { task } = this;
    if (!task) {
      const done = nothingHere(
        "Every scanned page has its place",
        "Enter goes on to whatever waits next.",
      );
      return fill(this.body, done, this.missing && h(".beside", this.missing));
    }
    this.status.textContent = `${this.place + 1} of ${this.tasks.length}`;
    const picture = ({ image, from }, place) =>
      h(
        "figure.card",
        h("figcaption", task.kind === "conflict" && keyCap(String(place + 1)), from),
        h("img.scan", { src: image, alt: from }),
      );
    const form = h(".card", h("h3", task.title), h("p.soft", task.why), this.control());
    fill(this.body, h(".work.pictures", task.pages.map(picture)), h(".beside", form, this.missing));
    (this.body.querySelector("input") ?? document.getElementById("screen")).focus();
  }

  control() {
    const { task } = this;
    if (task.kind === "copy") {
      const students = this.listed.students.filter(({ unmatched }) => !unmatched);
      return studentChooser({ ...this.listed, students }, ({ value }) => this.match(value));
    }
    if (task.kind === "conflict") {
      const keep = (_, place) =>
        button([keyCap(String(place + 1)), "Keep this scan"], () => this.keep(place));
      return h(".quick", task.pages.map(keep));
    }
    const choice = ({ paper, page, isMissing }) => ({
      value: `${paper} ${page}`,
      paper,
      page,
      title: `${paper} page ${page}`,
      detail: isMissing ? "missing" : "",
    });
    const put = ({ paper, page }) =>
      this.send("place", { page: task.pages[0].id, was: task.was, paper, number: page });
    const aside = button([keyCap("Alt+x"), "It belongs to no paper"], () => this.refuse());
    return [
      chooser("Paper and page, as printed at its foot", this.places.map(choice), put),
      h(".quick", aside),
    ];
  }

  otherKey(event) {
    const place = Number(event.key) - 1;
    if (this.task?.kind === "conflict" && this.task.pages[place] && !event.repeat) this.keep(place);
  }

  enter() {
    if (this.task) this.body.querySelector("input")?.focus();
    else goOn();
  }

  moveTo(place) {
    if (place >= this.tasks.length) return goOn();
    this.place = place;
    this.shown();
  }

  turnPicture() {
    for (const picture of this.body.querySelectorAll("img.scan")) {
      picture.dataset.turns = (Number(picture.dataset.turns ?? 0) + 1) % 4;
    }
  }

  keep(place) {
    const others = this.task.pages.filter((_, other) => other !== place);
    this.send("set-aside", { pages: others.map(({ id }) => id), was: this.task.was });
  }

  match(student) {
    this.send("match", { paper: this.task.paper, was: this.task.student, student });
  }

  refuse() {
    if (this.task?.kind === "copy") this.match("");
    if (this.task?.kind === "stray")
      this.send("set-aside", { pages: [this.task.pages[0].id], was: this.task.was });
  }

  send(address, body) {
    change(address, () => body);
    go({ ...this.route, at: String(this.place) });
  }
}

function missingCard(missing) {
  const row = ({ paper, student, pages }) =>
    h(
      "li",
      h("b", paper),
      h("span", `page ${pages.join(", ")}`),
      button("Type it in", () => go({ screen: "typing", student })),
    );
  const advice = "Scan these, or type their boxes in. Until then each box waits for review.";
  return h(
    ".card.missing",
    h("h3", "Missing pages"),
    h("p.soft", advice),
    h("ul", missing.map(row)),
  );
}
