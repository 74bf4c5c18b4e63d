// A student's scanned page, with an outline around each answer and its mark on a tag beside it.
// Colour only repeats what the tag says, so the page can be printed in grey.

#let colours = (full: rgb("#14713d"), some: rgb("#9a5b00"), nothing: rgb("#b3261e"), open: rgb("#44546a"))
#let signs = (full: sym.checkmark, nothing: sym.crossmark)

#let at((x, y, width, height), ..look, body) = place(
  top + left,
  dx: x * 1mm,
  dy: y * 1mm,
  block(width: width * 1mm, height: height * 1mm, ..look, body),
)

#let marked(outcome, outline, tag, item, score) = {
  let colour = colours.at(outcome)
  at(outline, stroke: 0.45mm + colour, radius: 1mm, none)
  at(tag, fill: colour, radius: 1mm, align(center + horizon, text(
    fill: white,
    size: 9pt,
    weight: "bold",
    (item, signs.at(outcome, default: sym.bar.v), score).join(h(0.45em)),
  )))
}

#let marked-page(file, width, height, marks) = {
  let size = (width: width * 1mm, height: height * 1mm)
  page(..size, margin: 0mm, background: image(file, ..size), { box(); marks })
}
