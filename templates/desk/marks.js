// Giving points, one case at a time. A case is one answer, or a group that takes one ruling.

import { askFor, openDialog, showPage } from "./dialogs.js";
import {
  button,
  clamp,
  counted,
  fill,
  h,
  keyCap,
  nothingHere,
  pointsText,
  scrollKeys,
  typeset,
  verdictBadge,
} from "./elements.js";
import { itemHeading } from "./heading.js";
import { editRubric, shareOf } from "./rubric.js";
import { change, changeBoxes, get, go, goOn, imageAddress, tell, warn, whose } from "./session.js";

const VIEWS = { "": "To mark", all: "All" };
const DIGITS = [..."123456789"];

export async function marksScreen(route) {
  const { part, show, focus } = route;
  return new Marks(route, await get("cases", { part, show, focus }));
}

class Marks {
  constructor(route, { part, rubric, cases }) {
    Object.assign(this, { route, part, rubric, cases });
    const isWanted = ({ boxes }) => boxes.some((box) => box.student === route.focus);
    this.place = Math.max(cases.findIndex(isWanted), 0);
    this.member = 0; // the box of a group that is shown
    this.solutions = new Map();
    this.status = h("span.status");
    this.work = h("section.work");
    this.panel = h("section.card.ruling");
    this.solution = h("section.card.solution");
    const heading = itemHeading(route, part, VIEWS, this.status);
    const body = cases.length
      ? h(".case", this.work, h(".beside", this.panel, this.solution))
      : nothingHere("Nothing to mark here", "Enter goes on to whatever waits next.");
    this.element = h(".screen", heading.element, body);
    const idle = [{ key: "Enter", label: "Go on", hint: "Go on", run: goOn }];
    const rubricKey = {
      key: "r",
      label: "Change the rubric; everyone is remarked",
      run: () => this.editRubric(),
    };
    this.keys = [...(cases.length ? this.caseKeys() : idle), rubricKey, heading.lookOver];
  }

  caseKeys() {
    const tickKey = (key, place) => ({ key, run: () => this.toggleLine(place) });
    return [
      {
        key: "Enter",
        label: "Next. A wrong answer with no ruling stays as it is",
        hint: "Next",
        run: () => this.leave(),
      },
      { ...tickKey("1", 0), cap: "1 … 9", label: "Tick or untick a line of the rubric" },
      ...DIGITS.map(tickKey),
      { key: "f", label: "Full points, and next", run: () => this.giveFull() },
      { key: "h", label: "Half the points, and next", run: () => this.give("50%") },
      { key: "0", label: "No points, and next", run: () => this.giveNone() },
      { key: "p", label: "Other points, and next", run: () => this.askPoints() },
      { key: "c", label: "A comment for the student", run: () => this.askComment() },
      { key: "e", label: "Correct what the box says", hint: "Correct", run: () => this.askText() },
      { key: "Delete", label: "Withdraw the ruling", run: () => this.rule({ points: "" }) },
      { key: "a", label: "Add a line to the rubric", run: () => this.editRubric({ adding: true }) },
      { key: " ", label: "See the whole page", hint: "Page", run: () => showPage(this.box) },
      {
        key: "ArrowRight",
        cap: "← →",
        label: "Another case, with no ruling",
        run: () => this.moveTo(this.place + 1),
      },
      { key: "ArrowLeft", run: () => this.moveTo(this.place - 1) },
      {
        key: "ArrowDown",
        cap: "↑ ↓",
        label: "Another answer of a group",
        run: () => this.pick(this.member + 1),
      },
      { key: "ArrowUp", run: () => this.pick(this.member - 1) },
      ...scrollKeys(".strip, .solution", "Scroll the work and the solution"),
      { key: "s", label: "Take this answer out of its group", run: () => this.separate() },
      {
        key: "y",
        label: "The YAML that makes this cause a named mistake",
        run: () => this.showYaml(),
      },
    ];
  }

  get case() {
    return this.cases[this.place];
  }

  get box() {
    return this.case.boxes[this.member];
  }

  /** The ruling on this case as last pressed, which the desk may not have heard yet. */
  get ruling() {
    const { ticks, comment } = this.box;
    this.case.draft ??= this.case.cause
      ? { ticks: [], comment: this.case.cause.comment }
      : { ticks, comment };
    return this.case.draft;
  }

  shown() {
    this.redraw();
  }

  moveTo(place) {
    this.place = clamp(place, 0, this.cases.length - 1);
    this.pick(0);
  }

  pick(member) {
    this.member = clamp(member, 0, this.case.boxes.length - 1);
    this.redraw();
  }

  next() {
    if (this.place + 1 < this.cases.length) this.moveTo(this.place + 1);
    else goOn();
  }

  separate() {
    if (this.case.boxes.length < 2 && !this.case.cause) return;
    const group = this.case;
    const alone = { boxes: group.boxes.splice(this.member, 1) };
    this.cases.splice(this.place, group.boxes.length ? 0 : 1, alone);
    this.pick(0);
  }

  // Rulings

  /** Send `{points}` or `{ticks}` for the whole case, with its comment. */
  rule(ruling) {
    const { cause, boxes } = this.case;
    const { comment } = Object.assign(this.ruling, { ticks: ruling.ticks ?? [], given: ruling });
    const onReply = (reply) => {
      if (cause) Object.assign(cause, reply.cause);
      this.drawMark();
    };
    const target = () =>
      cause ? { cause: cause.id, stamp: cause.stamp } : { rubric: this.rubric.stamp };
    // A cause keeps points alone, so the lines of a marking scheme are added up for it.
    const sent = cause && ruling.ticks ? { points: this.percentageFor(ruling.ticks) } : ruling;
    const body = () => ({ ...sent, ...target(), comment });
    changeBoxes(cause ? "rule-cause" : "rule", [...boxes], { body, onReply });
    this.drawPanel();
  }

  percentageFor(ticks) {
    const ticked = this.rubric.lines.filter(({ id }) => ticks.includes(id));
    const total = ticked.reduce((sum, { share }) => sum + share, 0);
    return `${Number((100 * clamp(total, 0, 1)).toFixed(6))}%`;
  }

  give(points) {
    this.rule({ points });
    this.next();
  }

  giveTicks(ticks) {
    this.rule({ ticks });
    this.next();
  }

  get usesRubric() {
    return (!this.case.cause || this.part.hasScheme) && this.rubric.lines.length > 0;
  }

  giveFull() {
    const earning = this.rubric.lines.filter(({ share }) => share > 0);
    const total = earning.reduce((sum, { share }) => sum + share, 0);
    if (this.usesRubric && total > 0.9999) this.giveTicks(earning.map(({ id }) => id));
    else this.give("full");
  }

  giveNone() {
    if (this.usesRubric) this.giveTicks([]);
    else this.give("0");
  }

  toggleLine(place) {
    const id = this.rubric.lines[place]?.id;
    if (this.case.cause && !this.part.hasScheme) {
      return tell("A cause takes points: F, H, 0 or P. S takes one answer out.");
    }
    if (!id) return tell(`The rubric has no line ${place + 1}. A adds one, and P gives points.`);
    const { ticks } = this.ruling;
    this.rule({
      ticks: ticks.includes(id) ? ticks.filter((other) => other !== id) : [...ticks, id],
    });
  }

  leave() {
    const unseen = this.case.boxes.filter((box) => box.unseen);
    if (unseen.length && !this.ruling.given) changeBoxes("leave", unseen);
    this.next();
  }

  askPoints() {
    const most = this.box.maximum;
    askFor("Points", `Up to ${pointsText(most)}, or a percentage.`, "", (text) => {
      const share = shareOf(text, most);
      if (!(share >= 0 && share <= 1)) return `Give a number from 0 to ${pointsText(most)}.`;
      this.give(share === 1 ? "full" : text.replace(",", "."));
    });
  }

  askComment() {
    const advice = "The student reads this on the feedback sheet. It is saved with the points.";
    askFor("Comment", advice, this.ruling.comment, (comment) => {
      this.ruling.comment = comment;
      const standing = this.ruling.given ?? (this.case.cause ?? this.box).ruling;
      if (standing) this.rule(standing);
      else this.drawPanel();
    });
  }

  askText() {
    const { box } = this;
    askFor(
      `What the box says`,
      "As the student wrote it. It is then marked afresh.",
      box.text,
      (text) => {
        changeBoxes("confirm", [box], { extra: () => ({ text }) });
        go({ ...this.route, focus: box.student });
      },
    );
  }

  editRubric(options) {
    const save = (lines) => {
      const focus = this.case && this.box.student;
      change("rubric", () => ({ part: this.part.id, stamp: this.rubric.stamp, lines }), { focus });
      go({ ...this.route, focus });
    };
    editRubric(this.rubric, this.part.points, save, options);
  }

  showYaml() {
    const yaml = this.case.cause?.yaml;
    if (!yaml) return tell("Only a cause that examgen found can become a named mistake.");
    const advice = `Add this to the part in ${this.part.file}, and run "examgen rekey".`;
    const copy = button("Copy", () => navigator.clipboard.writeText(yaml), "button.primary");
    const content = [h("h2", "Make it a named mistake"), h("p.soft", advice), h("pre", yaml)];
    openDialog("form.wide", h("article", content, h(".actions", copy)));
  }

  // Drawing

  redraw() {
    if (!this.cases.length) return;
    this.status.textContent = `${this.place + 1} of ${this.cases.length}`;
    this.answer = h(".answer-line");
    const { work, earlierWork, item, paper } = this.box;
    const picture = (address) =>
      h("img.scan", { src: imageAddress(address), alt: `The work on ${item} of ${paper}` });
    // The strip is laid out from its end, so the earlier page comes last.
    const scan = work && [work, earlierWork].filter(Boolean).map(picture);
    fill(
      this.work,
      this.case.title && this.groupCard(),
      h(".card.script", this.answer, scan && h(this.part.byHand ? ".strip.whole" : ".strip", scan)),
    );
    this.work.querySelector(".member.selected")?.scrollIntoView({ block: "nearest" });
    this.drawMark();
    this.drawSolution();
    for (const {
      boxes: [box],
    } of this.cases.slice(this.place + 1, this.place + 3)) {
      if (box.work) new Image().src = imageAddress(box.work);
      this.solutionOf(box);
    }
  }

  groupCard() {
    const member = (box, place) =>
      h(
        place === this.member ? ".member.selected" : ".member",
        { onclick: () => this.pick(place) },
        box.crop && h("img", { src: imageAddress(box.crop), alt: "" }),
        h(
          "p",
          h("b", { dir: "auto" }, box.text),
          h("span.soft", box.key ? `key ${box.key}` : whose(box)),
        ),
      );
    const yaml = this.case.cause?.yaml && button([keyCap("y"), "YAML"], () => this.showYaml());
    const count = h("span.badge.group", counted(this.case.boxes.length, "answer"));
    return h(
      ".card.group",
      h("header", count, h("h3", { dir: "auto" }, this.case.title), yaml),
      h(".members", this.case.boxes.map(member)),
    );
  }

  drawMark() {
    const { box } = this;
    fill(
      this.answer,
      h("header", h("b", whose(box)), h("span.soft", box.item), verdictBadge(box.verdict)),
      box.text && h(this.part.byHand ? "p.said.prose" : "p.said", { dir: "auto" }, box.text),
      box.reopened && h("p.fault", box.reopened),
      box.verdict !== "override" && h("p.soft", { dir: "auto" }, box.reason),
      box.earlier.length > 0 && h("p.earlier", box.earlier.map(earlierAnswer)),
    );
    this.drawPanel();
  }

  drawPanel() {
    const { box, ruling } = this;
    const isOpen = box.waits && !box.ruling;
    const line = ({ id, share }, place) =>
      button(
        [
          keyCap(String(place + 1)),
          h("b", signed(share * box.maximum)),
          h("span", box.lines[place]),
        ],
        () => this.toggleLine(place),
        ruling.ticks.includes(id) ? "button.line.ticked" : "button.line",
      );
    const action = (key, label) =>
      button([keyCap(key), label], this.keys.find((k) => k.key === key).run);
    fill(
      this.panel,
      h(
        "header",
        h(
          "p.score",
          h("b", isOpen ? "–" : pointsText(box.points)),
          ` / ${pointsText(box.maximum)} pt`,
        ),
        h("span.soft", box.source),
        action("r", "Rubric"),
      ),
      this.usesRubric && h(".lines", this.rubric.lines.map(line)),
      h(
        ".quick",
        action("f", "Full"),
        action("h", "Half"),
        action("0", "None"),
        action("p", "Points"),
        action("c", "Comment"),
      ),
      ruling.comment && h("p.comment", { dir: "auto" }, ruling.comment),
    );
  }

  solutionOf(box) {
    const name = `${box.version} ${box.item}`;
    if (!this.solutions.has(name)) {
      const asked = get("solution", { version: box.version, item: box.item });
      this.solutions.set(
        name,
        asked.catch((error) => warn(error.message)),
      );
    }
    return this.solutions.get(name);
  }

  async drawSolution() {
    const { box } = this;
    const name = `${box.version} ${box.item}`;
    if (this.solution.dataset.of === name) return;
    this.solution.dataset.of = name;
    fill(this.solution); // another version's solution must never stand beside this answer
    const reply = await this.solutionOf(box);
    if (!reply || this.solution.dataset.of !== name) return;
    fill(
      this.solution,
      h("h3", `Solution of version ${box.version}`),
      typeset(reply.solution),
      h("details", h("summary", "The question"), typeset(reply.question)),
    );
  }
}

function earlierAnswer({ item, text, verdict }) {
  return h(`span.${verdict}`, { title: verdict, dir: "auto" }, h("b", item), ` ${text || "–"}`);
}

function signed(points) {
  return points < 0 ? `−${pointsText(-points)}` : `+${pointsText(points)}`;
}
