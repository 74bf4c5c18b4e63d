// This tab's talk with the desk. Changes go out one at a time in the order made, and no key waits
// for them.

import { button, fill, h } from "./elements.js";

export const session = {
  names: false, // whether students' names are shown
  summary: null, // the items and their counts, as last heard
  steps: [], // what this tab can undo, the latest last
  route: {}, // the screen that is shown
};
export const events = new EventTarget();

const STOPPED = 'The desk does not answer. Run "examgen mark" again, and open its new address.';
const ADVICE_MS = 4000;
let queue = Promise.resolve();
let unsent = 0;

async function request(address, options) {
  const reply = await fetch(`api/${address}`, options).catch(() => null);
  if (!reply || reply.status === 403) throw new Error(STOPPED);
  const content = await reply.json().catch(() => ({ error: `The desk failed (${reply.status}).` }));
  if (!reply.ok) throw new Error(content.error);
  return content;
}

/** Ask for something at once. */
export function get(address, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value);
  return request(`${address}?${new URLSearchParams(given)}`);
}

export function post(address, body) {
  const headers = { "Content-Type": "application/json" };
  return request(address, { method: "POST", headers, body: JSON.stringify(body) });
}

/** Resolves when every change made so far has been answered. */
export function allSent() {
  return queue;
}

/**
 * Send a change after those before it. `makeBody` is called only then, so that it names the stamps
 * that the earlier replies left. Resolves to the reply, or to null once a refusal has been shown.
 */
export function change(address, makeBody, { onReply = () => {}, focus = "" } = {}) {
  const route = { ...session.route, focus };
  showUnsent(+1);
  queue = queue.then(async () => {
    try {
      const reply = await post(address, makeBody());
      if (reply.step) session.steps.push({ ...reply.step, route });
      showSaved(reply.step?.label ?? reply.undone);
      onReply(reply);
      takeSummary(reply.summary);
      return reply;
    } catch (error) {
      warn(`Not saved. ${error.message}`);
      showSaved("");
      events.dispatchEvent(new Event("refused"));
      return null;
    } finally {
      showUnsent(-1);
    }
  });
  return queue;
}

/** Change some boxes, and bring those objects up to date. `extra(box)` adds to what each sends. */
export function changeBoxes(
  address,
  boxes,
  { body = () => ({}), extra = () => ({}), onReply } = {},
) {
  const named = (box) => ({
    student: box.student,
    item: box.item,
    stamp: box.stamp,
    ...extra(box),
  });
  return change(address, () => ({ ...body(), boxes: boxes.map(named) }), {
    focus: boxes[0]?.student,
    onReply(reply) {
      boxes.forEach((box, place) => Object.assign(box, reply.boxes[place]));
      onReply?.(reply);
    },
  });
}

export function takeSummary(summary) {
  session.summary = summary;
  events.dispatchEvent(new Event("summary"));
}

/** Show a message until it is dismissed. */
export function warn(message) {
  const alerts = document.getElementById("alerts");
  if ([...alerts.querySelectorAll("span")].some((shown) => shown.textContent === message)) return;
  const alert = h(
    "p",
    h("span", message),
    button("Dismiss (Esc)", () => alert.remove()),
  );
  alerts.append(alert);
}

/** Say something in passing, in the footer. */
export function tell(message) {
  const advice = h("span.advice", message);
  fill(document.getElementById("saved"), advice);
  setTimeout(() => advice.remove(), ADVICE_MS);
}

function showSaved(label) {
  fill(document.getElementById("saved"), label && [h("b", "Saved"), " ", label]);
}

function showUnsent(more) {
  unsent += more;
  document.body.dataset.unsent = unsent;
}

/** Go to another screen, or load this one afresh. */
export function go(route) {
  events.dispatchEvent(new CustomEvent("go", { detail: route }));
}

/** Go to the next screen that has work on it. */
export function goOn() {
  go({ screen: "next", after: session.route });
}

/** Whose box this is, as far as that may be shown. */
export function whose(box) {
  return session.names ? [box.name, box.student].filter(Boolean).join(" · ") : box.paper;
}

/** The address of a scanned image, on which names are covered unless they are shown. */
export function imageAddress(address) {
  return session.names ? `${address}&names=1` : address;
}

addEventListener("beforeunload", (event) => {
  if (unsent) event.preventDefault();
});
