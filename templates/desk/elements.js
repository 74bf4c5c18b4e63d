// Building the page. Strings always become text nodes, so nothing a student wrote is markup.

/** An element such as h("p.note.bad", {title: "…"}, "text", child). Empty children are skipped. */
export function h(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag || "div");
  element.classList.add(...classes.filter(Boolean));
  if (content[0]?.constructor === Object) Object.assign(element, content.shift());
  fill(element, ...content);
  return element;
}

/** Replace an element's children. */
export function fill(element, ...content) {
  element.replaceChildren(...content.flat(Infinity).filter((child) => child || child === 0));
}

/** The author's question or solution, which the server has typeset and escaped. */
export function typeset(html) {
  const element = h(".paper");
  element.innerHTML = html;
  return element;
}

export function button(label, run, selector = "button") {
  return h(selector, { type: "button", onclick: run }, label);
}

const KEY_NAMES = {
  " ": "Space",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
};

/** A key such as "Alt+ArrowUp", as a key cap. */
export function keyCap(key) {
  const names = key.split("+").map((name) => KEY_NAMES[name] ?? name);
  return h("kbd", names.map((name) => (name.length === 1 ? name.toUpperCase() : name)).join(" "));
}

export function counted(number, noun, plural = `${noun}s`) {
  return `${number.toLocaleString("en")} ${number === 1 ? noun : plural}`;
}

export function pointsText(points) {
  return String(Math.round(points * 100) / 100);
}

export function verdictBadge(verdict) {
  return h(`span.badge.${verdict}`, verdict === "override" ? "ruled" : verdict);
}

/** What a screen shows when it has nothing in it. */
export function nothingHere(title, advice) {
  return h(".nothing", h("p.tick", "✓"), h("h3", title), h("p", advice));
}

/** The keys that scroll whatever matches `selector`. */
export function scrollKeys(selector, label) {
  const scroll = (direction) => () => {
    for (const pane of document.querySelectorAll(selector))
      pane.scrollBy(0, direction * 0.7 * pane.clientHeight);
  };
  return [
    { key: "PageDown", cap: "PgUp PgDn", label, run: scroll(+1) },
    { key: "PageUp", run: scroll(-1) },
  ];
}

export function clamp(number, low, high) {
  return Math.max(low, Math.min(number, high));
}
