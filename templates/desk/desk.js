// The desk's frame: the list of items, the move from screen to screen, and the keyboard.
//
// A screen is an async function of a route. It returns its `element`, its `keys`
// ({key, run, label, hint}), and optionally `shown()`, `redraw()` and `otherKey(event)`.

import { showHelp } from "./dialogs.js";
import { button, fill, h, keyCap } from "./elements.js";
import { finishScreen } from "./finish.js";
import { marksScreen } from "./marks.js";
import { pileScreen } from "./pile.js";
import { readingsScreen } from "./readings.js";
import { allSent, change, events, get, go, session, takeSummary, tell, warn } from "./session.js";
import { typingScreen } from "./typing.js";

const SCREENS = {
  pile: pileScreen,
  typing: typingScreen,
  readings: readingsScreen,
  marks: marksScreen,
  finish: finishScreen,
};
const POLL_MS = 4000;

const DESK_KEYS = [
  { key: "?", label: "Show the keys (F1 while typing)", hint: "Help", run: help },
  { key: "F1", run: help },
  { key: "Ctrl+z", label: "Undo", hint: "Undo", run: undo },
  { key: "Alt+n", label: "Show or hide names", hint: "Names", run: toggleNames },
  { key: "Alt+ArrowDown", label: "Next item", run: () => moveItem(+1) },
  { key: "Alt+ArrowUp", label: "Previous item", run: () => moveItem(-1) },
  { key: "Alt+r", label: "This item's readings", run: () => openItem("readings") },
  { key: "Alt+m", label: "This item's marks", run: () => openItem("marks") },
  {
    key: "Alt+w",
    label: "Whatever waits next",
    run: () => go({ screen: "next", after: session.route }),
  },
  { key: "Alt+p", label: "Pages and copies", run: () => go({ screen: "pile" }) },
  { key: "Alt+t", label: "Type a paper in", run: () => go({ screen: "typing" }) },
  { key: "Alt+g", label: "Finish: write the grades", run: () => go({ screen: "finish" }) },
  { key: "Escape", run: () => fill(document.getElementById("alerts")) },
];

let screen = { keys: [] };
let visits = 0;

/** Load a route's screen. Its keys work only once it can be seen. */
async function visit(asked) {
  const number = ++visits;
  screen = { keys: [] };
  document.body.dataset.screen = "";
  try {
    await allSent();
    takeSummary(await get("summary"));
    const route = asked.screen === "next" ? nextRoute(asked.after) : asked;
    const loaded = await SCREENS[route.screen](route);
    if (number === visits) show(route, loaded);
  } catch (error) {
    warn(error.message);
  }
}

function show(route, loaded) {
  const main = document.getElementById("screen");
  session.route = route;
  screen = loaded;
  const lasting = Object.entries(route).filter(([name, value]) => value && name !== "focus");
  history.replaceState(null, "", `#${new URLSearchParams(lasting)}`);
  fill(main, screen.element);
  main.focus();
  drawHints();
  drawContents();
  document.querySelector("#contents .here")?.scrollIntoView({ block: "nearest" });
  screen.shown?.();
  document.body.dataset.screen = route.screen;
}

/** Every screen in the order of work: pages, then each question's readings and then its marks. */
function tasks() {
  const { pile, questions } = session.summary;
  const ofQuestion = ({ name, parts }) => [
    ...parts.map((part) => ({ screen: "readings", part: part.id, name, left: part.readings })),
    ...parts.map((part) => ({
      screen: "marks",
      part: part.id,
      name,
      left: part.review + part.wrong,
    })),
  ];
  return [{ screen: "pile", left: pile }, ...questions.flatMap(ofQuestion)];
}

/** The next task with work left. A question's readings come first, as its marks rest on them. */
function nextRoute(after = {}) {
  const all = tasks();
  const here = all.findIndex((task) => task.screen === after.screen && task.part === after.part);
  const waiting = (task) => task.left > 0;
  const sameQuestion = (task) => task.screen === "readings" && task.name === all[here].name;
  const later = all.slice(here + 1).find(waiting);
  const again =
    after.screen === "readings" &&
    !(later && sameQuestion(later)) &&
    all.slice(0, here).filter(sameQuestion).find(waiting);
  const task = again || later;
  if (task) return { screen: task.screen, part: task.part };
  return { screen: session.summary.papers ? "finish" : "typing" };
}

function allParts() {
  return session.summary.questions.flatMap((question) => question.parts);
}

function routeTo(part) {
  return { screen: part.readings ? "readings" : "marks", part: part.id };
}

function moveItem(by) {
  const parts = allParts();
  const part = parts[parts.findIndex(({ id }) => id === session.route.part) + by];
  if (!part) return;
  const { screen: name, show: view } = session.route;
  session.route = view ? { screen: name, part: part.id, show: view } : routeTo(part);
  go(session.route);
}

function openItem(name) {
  const part = session.route.part ?? allParts()[0]?.id;
  if (part) go({ screen: name, part });
}

function help() {
  showHelp([
    ["On this screen", screen.keys],
    ["Everywhere", DESK_KEYS],
  ]);
}

function toggleNames() {
  session.names = !session.names;
  tell(session.names ? "Names are shown." : "Names are hidden.");
  screen.redraw?.();
}

async function undo() {
  await allSent();
  const step = session.steps.pop();
  if (!step) return tell("There is nothing to undo.");
  const reply = await change("undo", () => ({ step: step.number }));
  if (reply) go(step.route ?? session.route);
}

function drawHints() {
  const hinted = [...screen.keys, ...DESK_KEYS].filter(({ hint }) => hint);
  const hintButton = ({ key, cap, hint, run }) => button([keyCap(cap ?? key), hint], () => run());
  fill(document.getElementById("hints"), hinted.map(hintButton));
}

function drawContents() {
  const { settled, boxes, pile, scanned, questions } = session.summary;
  Object.assign(document.getElementById("progress"), { max: boxes || 1, value: settled });
  document.getElementById("settled").textContent =
    `${settled.toLocaleString("en")} of ${boxes.toLocaleString("en")} boxes settled`;
  const ofQuestion = ({ title, parts }) => [h("h2", { dir: "auto" }, title), parts.map(partEntry)];
  fill(
    document.getElementById("places"),
    scanned && entry({ screen: "pile" }, "Pages and copies", leftBadge(pile, 0)),
    entry({ screen: "typing" }, "Type a paper in"),
    entry({ screen: "finish" }, "Finish"),
  );
  fill(document.getElementById("contents"), questions.map(ofQuestion));
}

function partEntry(part) {
  const bar = h("progress", { max: part.boxes, value: part.settled });
  return entry(
    routeTo(part),
    h("b", part.label),
    bar,
    leftBadge(part.readings + part.review, part.wrong),
  );
}

function leftBadge(waiting, wrong) {
  if (waiting) return h("span.count.waiting", { title: "Waiting for you" }, waiting);
  if (wrong) return h("span.count", { title: "Wrong answers not yet looked at" }, wrong);
  return h("span.count.done", { title: "Done" }, "✓");
}

function entry(route, ...content) {
  const isHere = route.part
    ? route.part === session.route.part
    : route.screen === session.route.screen;
  const link = button(content, () => go(route), isHere ? "button.here" : "button");
  link.tabIndex = -1;
  return link;
}

/** A key's name as `keys` give it. With Alt, some keyboards make another character of a letter. */
function nameOf(event) {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const letter = /^[a-z]$/.test(key)
    ? key
    : (/^Key(.)$/.exec(event.code)?.[1].toLowerCase() ?? key);
  if (event.getModifierState("AltGraph")) return key;
  if (event.ctrlKey || event.metaKey) return `Ctrl+${event.shiftKey ? "Shift+" : ""}${letter}`;
  return event.altKey ? `Alt+${letter}` : key;
}

/** Whether the key is for the field or button that has the focus, and not for the desk. */
function isForTheControl(event, name) {
  const control = event.target;
  if (control.matches("button, summary, select, [type=checkbox]"))
    return name === "Enter" || name === " ";
  if (!control.matches("input")) return false;
  if (name === "Ctrl+z") return control.value !== (control.dataset.saved ?? "");
  return !(name.startsWith("Alt+") || ["F1", "Escape", "PageUp", "PageDown"].includes(name));
}

document.addEventListener("keydown", (event) => {
  const name = nameOf(event);
  if (event.defaultPrevented || event.target.closest("dialog") || isForTheControl(event, name))
    return;
  const bound = [...screen.keys, ...DESK_KEYS].find(({ key }) => key === name);
  if (!bound) return screen.otherKey?.(event);
  event.preventDefault();
  // A key that is held down must not rule on one box after another.
  if (!event.repeat || name.includes("Arrow")) bound.run(event);
});
// A button that was clicked must not keep the focus, or Enter would press it again.
document.addEventListener("mousedown", (event) => {
  if (event.target.closest("button")) event.preventDefault();
});
events.addEventListener("go", (event) => visit(event.detail));
events.addEventListener("refused", () => screen.keepsInput || visit(session.route));
events.addEventListener("summary", drawContents);

async function start() {
  session.steps = (await get("steps")).steps;
  const route = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  await visit(Object.hasOwn(SCREENS, route.screen) ? route : { screen: "next" });
  setInterval(async () => {
    if (document.hidden || Number(document.body.dataset.unsent)) return;
    await get("summary").then(takeSummary, (error) => warn(error.message));
  }, POLL_MS);
}

start().catch((error) => warn(error.message));
