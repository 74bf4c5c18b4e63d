// Confirming readings: a screenful of cropped boxes, each over what was read from it.

import { showPage, textField } from "./dialogs.js";
import { clamp, counted, fill, h, nothingHere } from "./elements.js";
import { itemHeading } from "./heading.js";
import { changeBoxes, get, goOn, imageAddress, session, tell, whose } from "./session.js";

const VIEWS = { "": "To confirm", unseen: "Marked unseen", blank: "Blank", all: "All" };
const PIXELS_PER_MM = 3.4;
const NARROWEST = 170;
const TALLEST_CROP = 150;
const UNDER_CROP = 46; // the height of the reading and its note
const GAP = 10;
const GLANCE_MS = 300; // a key pressed sooner than this was meant for the screen before

export async function readingsScreen(route) {
  const { part, boxes } = await get("readings", { part: route.part, show: route.show });
  return new Readings(route, part, boxes);
}

class Readings {
  constructor(route, part, boxes) {
    this.boxes = boxes;
    this.route = route;
    this.first = 0; // the first box on the screen
    this.place = 0; // the box that is selected
    this.grid = h(".tiles");
    this.status = h("span.status");
    const heading = itemHeading(route, part, VIEWS, this.status);
    this.element = h(".screen", heading.element, this.grid);
    this.keys = [
      {
        key: "Enter",
        label: "Confirm the whole screen, and go on",
        hint: "Confirm screen",
        run: () => this.confirmScreen(),
      },
      {
        key: "F2",
        cap: "type",
        label: "Correct the selected reading (F2 keeps its text); then Enter",
        hint: "Correct",
        run: () => this.edit(),
      },
      {
        key: "Delete",
        label: "The selected box holds no answer",
        hint: "Blank",
        run: () => this.correct(""),
      },
      { key: "Backspace", run: () => this.edit() },
      {
        key: " ",
        label: "See the whole page",
        hint: "Page",
        run: () => this.selected && showPage(this.selected),
      },
      {
        key: "ArrowRight",
        cap: "← → ↑ ↓",
        label: "Select another box",
        run: () => this.select(this.place + 1),
      },
      { key: "ArrowLeft", run: () => this.select(this.place - 1) },
      { key: "ArrowDown", run: () => this.select(this.place + this.columns) },
      { key: "ArrowUp", run: () => this.select(this.place - this.columns) },
      {
        key: "PageDown",
        label: "Next screen, without confirming",
        run: () => this.turnTo(this.first + this.size),
      },
      {
        key: "PageUp",
        label: "Previous screen",
        run: () => this.turnTo(Math.max(this.first - this.size, 0)),
      },
      heading.lookOver,
    ];
  }

  get selected() {
    return this.boxes[this.place];
  }

  get isNew() {
    return this.grid.ariaBusy === "true";
  }

  get onScreen() {
    return this.boxes.slice(this.first, this.first + this.size);
  }

  shown() {
    if (!this.boxes.length) {
      const advice = "Enter goes on to whatever waits next.";
      this.size = 0;
      return fill(this.grid, nothingHere("No readings here", advice));
    }
    this.measure();
    const wanted = this.boxes.findIndex((box) => box.student === this.route.focus);
    this.turnTo(Math.max(wanted, 0) - (Math.max(wanted, 0) % this.size));
    new ResizeObserver(() => this.resized()).observe(this.grid);
  }

  /** Fit as many tiles as can be seen whole: one key confirms them all. */
  measure() {
    const longest = (side) =>
      Math.max(...this.boxes.map((box) => box.cropSize[side])) * PIXELS_PER_MM;
    const cropHeight = Math.min(longest(1), TALLEST_CROP);
    const width = Math.max(longest(0) * (cropHeight / longest(1)), NARROWEST);
    const fits = (room, each) => Math.max(Math.floor((room + GAP) / (each + GAP)), 1);
    this.columns = fits(this.grid.clientWidth, width);
    this.size = this.columns * fits(this.grid.clientHeight, cropHeight + UNDER_CROP);
    this.grid.style.setProperty("--columns", this.columns);
    this.grid.style.setProperty("--crop-height", `${cropHeight}px`);
  }

  resized() {
    if (!this.grid.isConnected) return;
    const before = [this.columns, this.size].join();
    this.measure();
    if (before !== [this.columns, this.size].join()) this.turnTo(this.first);
  }

  turnTo(first) {
    if (first >= this.boxes.length) return goOn();
    this.first = first;
    this.place = first;
    this.redraw();
    this.selectUnread();
    this.grid.ariaBusy = "true";
    clearTimeout(this.glance);
    this.glance = setTimeout(() => (this.grid.ariaBusy = "false"), GLANCE_MS);
    for (const box of this.boxes.slice(first + this.size, first + 2 * this.size)) {
      new Image().src = imageAddress(box.crop);
    }
  }

  redraw() {
    if (!this.boxes.length) return;
    this.tiles = this.onScreen.map((box, number) => this.tile(box, this.first + number));
    fill(this.grid, this.tiles);
    const last = this.first + this.tiles.length;
    this.status.textContent = `${this.first + 1}–${last} of ${this.boxes.length}`;
    this.select(this.place);
  }

  tile(box, place) {
    const crop = h("img", { src: imageAddress(box.crop), alt: `The box on ${box.paper}` });
    const tile = h(".tile", crop, h(".reading", { dir: "auto" }), h(".note"));
    tile.onclick = (event) => event.target.matches("input") || this.select(place);
    tile.ondblclick = (event) => event.target.matches("input") || this.edit();
    this.drawReading(tile, box);
    return tile;
  }

  drawReading(tile, box) {
    const empty = h("span.empty", box.unread ? "type it" : "blank");
    fill(tile.querySelector(".reading"), box.text || empty);
    const note = box.state === "confirmed" ? "✓ confirmed" : box.doubt;
    fill(tile.querySelector(".note"), h("span", note), h("span.who", whose(box)));
    tile.title = [note, session.names && whose(box)].filter(Boolean).join("\n");
    tile.dataset.state = box.unread ? "unread" : box.state;
    tile.dataset.doubt = Boolean(box.doubt) && box.state !== "confirmed";
  }

  select(place) {
    if (!this.tiles) return;
    this.place = clamp(place, this.first, this.first + this.tiles.length - 1);
    this.tiles.forEach((tile, n) =>
      tile.classList.toggle("selected", this.first + n === this.place),
    );
  }

  /** Select the next box on the screen that has ink but no reading. Returns whether there is one. */
  selectUnread() {
    const places = this.onScreen.flatMap((box, number) =>
      box.unread ? [this.first + number] : [],
    );
    if (places.length) this.select(places.find((place) => place >= this.place) ?? places[0]);
    return places.length > 0;
  }

  /** A character starts a correction, as in a spreadsheet. */
  otherKey(event) {
    const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
    if ((event.key.length === 1 || event.key === "Dead") && !isCommand && !this.isNew)
      this.edit("");
  }

  edit(text = this.selected?.text) {
    if (!this.selected) return;
    const [box, place, tile] = [this.selected, this.place, this.tiles[this.place - this.first]];
    const field = textField(text, { ariaLabel: "What the box says" });
    const close = (keep) => {
      field.onblur = null;
      if (keep) this.correct(field.value.trim(), place);
      else this.drawReading(tile, box);
      document.getElementById("screen").focus();
    };
    field.onblur = () => document.hasFocus() && close(!["", box.text].includes(field.value.trim()));
    field.onkeydown = (event) => {
      if (!["Enter", "Tab", "Escape"].includes(event.key)) return;
      event.preventDefault();
      close(event.key !== "Escape");
    };
    fill(tile.querySelector(".reading"), field);
    field.focus();
  }

  correct(text, place = this.place) {
    if (!this.boxes[place]) return;
    this.confirm([Object.assign(this.boxes[place], { text })]);
    this.drawReading(this.tiles[place - this.first], this.boxes[place]);
    if (!this.selectUnread()) this.select(place + 1);
  }

  confirm(boxes) {
    const texts = new Map(boxes.map((box) => [box, box.text]));
    for (const box of boxes) Object.assign(box, { state: "confirmed", unread: false });
    changeBoxes("confirm", boxes, { extra: (box) => ({ text: texts.get(box) }) });
  }

  confirmScreen() {
    const crops = [...this.grid.querySelectorAll("img")];
    if (this.isNew || !crops.every((crop) => crop.complete && crop.naturalWidth)) {
      return tell("Not every box can be seen yet, so nothing was confirmed.");
    }
    const read = this.onScreen.filter((box) => box.state !== "confirmed" && !box.unread);
    if (read.length) this.confirm(read);
    const unread = this.onScreen.filter((box) => box.unread).length;
    if (!unread) return this.turnTo(this.first + this.size);
    this.redraw();
    this.selectUnread();
    tell(`Type what is in ${counted(unread, "box", "boxes")}, or press Delete for no answer.`);
  }
}
