// The answer boxes. What is typed belongs to its draw, and outlives each redrawing of the page.
const TYPING_MS = 300;

export class Answers {
  draw = null;
  #page;
  #byDraw = new Map();

  constructor(page, onChange) {
    this.#page = page;
    let timer;
    page.addEventListener("input", ({ target }) => {
      this.#byDraw.get(this.draw)[target.dataset.item] = target.value;
      this.#markOf(target.dataset.item).classList.add("stale");
      this.#showPicked(target);
      clearTimeout(timer);
      timer = setTimeout(onChange, TYPING_MS);
    });
    page.addEventListener("click", ({ target }) => {
      const option = target.closest(".student .option");
      if (option) this.#pick(option);
    });
  }

  // Calls `redraw`, then puts back the text, the caret and, until new ones come, the marks.
  across(draw, redraw) {
    const { dataset, selectionStart, selectionEnd } = document.activeElement;
    const marks = draw === this.draw ? [...this.#page.querySelectorAll(".mark")] : [];
    redraw();
    this.draw = draw;
    if (!this.#byDraw.has(draw)) this.#byDraw.set(draw, {});
    for (const old of marks) {
      old.classList.add("stale");
      this.#markOf(old.dataset.item)?.replaceWith(old);
    }
    for (const box of this.#boxes()) {
      box.value = this.#byDraw.get(draw)[box.dataset.item] ?? "";
      this.#showPicked(box);
      if (box.dataset.item === dataset.item) {
        box.focus({ preventScroll: true });
        box.setSelectionRange(selectionStart, selectionEnd);
      }
    }
  }

  typed() {
    const filled = this.#boxes().filter((box) => box.value.trim());
    return Object.fromEntries(filled.map((box) => [box.dataset.item, box.value]));
  }

  showMarks(marks) {
    for (const mark of this.#page.querySelectorAll(".mark")) {
      mark.innerHTML = marks[mark.dataset.item]?.html ?? "";
      mark.classList.remove("stale");
    }
  }

  #boxes() {
    return [...this.#page.querySelectorAll("input")];
  }

  #markOf(item) {
    return this.#page.querySelector(`.mark[data-item="${item}"]`);
  }

  #pick(option) {
    // A match has several boxes, which fill in turn.
    const boxes = [...option.closest(".part").querySelectorAll("input")];
    const box = boxes.find((each) => !each.value) ?? boxes.at(-1);
    const letter = letterOf(option);
    const others = "multiple" in box.dataset ? lettersIn(box).filter((l) => l !== letter) : [];
    box.value = (lettersIn(box).includes(letter) ? others : [...others, letter].sort()).join(", ");
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }

  #showPicked(box) {
    const part = box.closest(".part");
    const letters = [...part.querySelectorAll("input")].flatMap(lettersIn);
    for (const option of part.querySelectorAll(".option")) {
      option.classList.toggle("chosen", letters.includes(letterOf(option)));
    }
  }
}

const letterOf = (option) => option.querySelector(".letter").textContent;
const lettersIn = (box) => box.value.toUpperCase().match(/\b[A-Z]\b/g) ?? [];
