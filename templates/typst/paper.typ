// The layout of papers, solutions and feedback sheets. templates/latex/examgen.sty is its twin,
// and examgen/papers/typeset/measure.py repeats the margins and type sizes.

#import "planning.typ": piece, planned

#let quiet = luma(30%)
#let faint = luma(65%)
#let tint = luma(96%)
#let gap = 0.65em
#let small = 1.143em - 2.57pt // 10 pt in type of 11 pt, and no smaller than the rest in large print
#let marginal-size = 0.43em + 4.29pt // 9 pt, and 12 pt in large print

#let with-fonts(families, body) = {
  set text(font: families, top-edge: 0.75em, bottom-edge: -0.25em, hyphenate: false)
  set par(leading: 0.28em, spacing: gap)
  set block(spacing: gap)
  show math.equation: set text(font: ("New Computer Modern Math", ..families), weight: 400)
  body
}

// Math

#let boxed(body) = box(
  stroke: 0.7pt,
  inset: (x: 0.4em, y: 0.35em),
  math.equation(block: true, body),
)
#let raised = super.with(typographic: false, size: 0.7em, baseline: -0.36em)
#let phantom(body) = hide(body)
#let gathered(..rows) = math.vec(delim: none, gap: 0.5em, ..rows.pos().map(math.display))
#let substack(..rows) = rows.pos().join(linebreak())

// Nothing here asks for a size or a place, which would make Typst lay a batch out twice. These two
// report sizes in a run of their own: see examgen/papers/typeset/typst/gauges.py.
#let height-of(body, em, width) = context metadata(measure(text(size: em, body), width: width).height.pt())
#let width-of(body, em) = context metadata(measure(text(size: em, body)).width.pt())

#let shrunk(body, width, room) = if width <= room { box(body) } else {
  box(scale(room / width * 100%, reflow: true, box(width: width + 0.1pt, body)))
}

// Blocks. Each takes its own indent, since a work room cannot grow inside a container.

#let typewriter(body) = text(font: "DejaVu Sans Mono", size: 0.85em, body)
#let long-word(language, word) = text(lang: language, hyphenate: true, word)

#let kept(body, together: false, ..options) = block(width: 100%, breakable: not together, ..options, body)
#let indented(body, indent: 0em, ..options) = kept(inset: (left: indent), ..options, body)
#let para = indented

#let subheading(body, ..options) = indented(
  above: 1.4em,
  ..options,
  text(size: 1.09em, weight: "bold", body),
)

#let aside(label, body, ..options) = indented(..options, text(size: small, {
  if label != "" { emph(label) + h(0.4em) }
  body
}))

#let bullets(items, numbered: false, ..options) = indented(..options, {
  for (index, item) in items.enumerate() {
    block(spacing: 0.4em, inset: (left: 1.6em), {
      let mark = if numbered [#(index + 1).] else [•]
      place(dx: -3.45em, box(width: 3em, align(right, mark)))
      item
    })
  }
})

// The sides of an equation's rows are set one by one, so that those that repeat are set once.
// `width` is an estimate, so the left side has room to start early.
#let flush-right(left, width) = h(-5em) + box(width: width + 5em, h(1fr) + left)
#let shown(formula) = box(math.equation(block: true, formula))

#let steps(rows, number: none, indent: 0em, sticky: false) = block(
  width: 100%,
  spacing: 0.8em,
  inset: (left: indent + 1.5em),
  breakable: false,
  sticky: sticky,
  for (index, row) in rows.enumerate() {
    block(width: 100%, spacing: 0.55em, {
      row
      if index == 0 and number != none { h(1fr) + number }
    })
  },
)

#let figures(..images) = indented(spacing: 1em, together: true, ..images.named(), align(
  center,
  grid(columns: images.pos().len(), gutter: 5mm, align: horizon, ..images.pos()),
))

#let beside(statement, figure) = grid(columns: (1fr, auto), gutter: 5mm, statement, figure)

#let panel(title, body, ..options) = indented(
  spacing: 1em,
  ..options,
  block(width: 100%, inset: 0.8em, fill: tint, stroke: 0.4pt + faint, {
    if title != "" { block(sticky: true, strong(title)) }
    body
  }),
)

#let ruled-table(
  widths,
  header,
  rows,
  tall: (),
  size: 1em,
  least: 0mm,
  boxed: false,
  centered: false,
  growth: 0mm,
  ..options,
) = indented(spacing: 1em, ..options, {
  set text(size: size)
  let first = if header == () { 0 } else { 1 }
  let between = if boxed { 0.4pt } else if not centered { 0.3pt + faint }
  // Typst sets an unbreakable cell once more, to see if it fits. In a table kept whole, all do.
  let is-whole = options.at("together", default: false)
  let cell(index, body) = grid.cell(breakable: is-whole or index in tall, if growth > 0mm {
    pad(bottom: growth / rows.len(), body)
  } else if least == 0mm { body } else {
    grid(columns: (0pt, 1fr), align: if centered { horizon } else { top }, box(height: least - 0.8em), body)
  })
  align(center, grid(
    columns: widths,
    inset: (x: 0.55em, y: if between == none { 0.28em } else { 0.4em }),
    align: if centered { center } else { left },
    stroke: (x, y) => (
      x: if boxed { 0.4pt },
      top: if y == 0 { 0.8pt } else if y == first { 0.5pt } else { between },
    ),
    ..if header != () { (grid.header(..header.map(t => grid.cell(inset: (y: 0.4em), strong(t)))),) },
    ..rows.enumerate().map(((index, row)) => row.map(cell.with(index))).flatten(),
    grid.hline(stroke: 0.8pt),
  ))
})

#let option(letter, body, chosen: false) = block(inset: (left: 2em, right: 0.5em), {
  place(dx: -2em, dy: -0.2em, circle(radius: 0.65em, stroke: 0.5pt, fill: if chosen { black }))
  place(dx: -2em, dy: 0.12em, box(width: 1.3em, align(
    center,
    text(size: 0.8em, fill: if chosen { white } else { black }, letter),
  )))
  body
})

#let picture-under(words, picture) = stack(spacing: 0.6em, words, picture)

#let options(count, items, ..options) = indented(
  spacing: 0.9em,
  ..options,
  grid(columns: (1fr,) * count, row-gutter: 0.75em, ..items),
)

#let answer-box(item, symbol, unit, width, extra: 0mm) = grid(
  columns: (1fr, width, auto),
  gutter: 0.5em,
  align: (right + horizon, left, left + horizon),
  symbol,
  rect(width: 100%, height: 2.6em + extra, stroke: 0.7pt, inset: 0.25em, text(0.7em, quiet, item)),
  stack(block(width: 4.5em), box(unit)),
)

// A room is at least `height` tall, and has `weight` in the sharing of any spare height.
#let work-room(height, weight, boxes, indent: 0em) = {
  // The invisible fill makes the room count as content, so the ask above sticks to it alone.
  block(height: height, width: 1pt, spacing: 0pt, breakable: false, sticky: boxes != (), {
    rect(width: 0pt, height: 0pt, stroke: none, fill: white)
  })
  if weight > 0 { v(weight * 1fr) }
  if boxes != () { indented(indent: indent, together: true, stack(spacing: 0.5em, ..boxes)) }
}

// Forms. A field is also a link, so that the PDF says where it ended up.

#let field(target, width, height, ..look) = {
  place(rect(width: width, height: height, ..look))
  if target != "" { place(link(target, box(width: width, height: height))) }
}
#let frame-field = field.with(stroke: 0.35mm)
#let bubble-field = field.with(stroke: 0.25mm, radius: 50%)
#let hidden-field = field.with(stroke: none)

#let line-label(side, width, body) = place(dy: -10mm, block(
  width: width,
  height: 20mm,
  align(side + horizon, body),
))
#let left-label = line-label.with(left)
#let right-label = line-label.with(right)
#let digit-label(width, body) = line-label(right, width, text(0.7em, quiet, body))
#let note-label(width, body) = block(width: width, text(small, body))

#let at(x, y, body) = place(top + left, dx: x, dy: y, block(body))
#let form(width, height, items) = block(width: 100%, breakable: false, align(
  right,
  block(width: width, height: height, align(left, items)),
))

#let bubble-option(target, letter, body, large: false) = block(inset: (left: 3.4em, right: 0.5em), {
  let size = if large { 6.5mm } else { 4.5mm }
  at(-3.4em, 0.45em - size / 2, bubble-field(target, size, size))
  at(-3.4em + 1.3 * size, 0em, strong(letter))
  body
})

#let points-of(points) = text(size: small, fill: quiet, points)

#let problem(label, title, points, body, in-small-type: false, ..options) = kept(
  above: 2.2em,
  ..options,
  {
    block(sticky: true, stroke: (bottom: 0.6pt), inset: (bottom: 0.3em), below: 0.75em, grid(
      columns: (1fr, auto),
      gutter: 1em,
      align: bottom,
      text(size: 1.09em, { if label != "" { strong(label) + h(0.8em) }; title }),
      points-of(points),
    ))
    if in-small-type { text(size: small, body) } else { body }
  },
)

#let ask(label, points, body, ..options) = {
  let (before, after) = (if label == "" { 0em } else { 2em }, if points == "" { 0em } else { 5.5em })
  kept(
    above: 1.2em,
    inset: (left: before, right: after),
    ..options,
    {
      if label != "" { place(dx: -before, strong("(" + label + ")")) }
      if points != "" { place(right, dx: after, dy: 0.07em, points-of("[" + points + "]")) }
      body
    },
  )
}

// Pages

#let code-of(code) = text(font: "DejaVu Sans Mono", size: 0.9em, weight: "bold", code)

#let version-box(code, caption) = if code != "" {
  block(stroke: 0.7pt, inset: (x: 0.7em, y: 0.45em), align(center, stack(
    spacing: 0.2em,
    text(size: 0.7em, fill: quiet, caption),
    text(size: 1.3em, code-of(code)),
  )))
}

#let name-line(key, value) = grid(
  columns: (auto, 1fr),
  gutter: 0.5em,
  align: bottom + left,
  key,
  block(width: 100%, stroke: (bottom: 0.4pt), inset: (x: 0.3em), if value == "" { hide("X") } else { value }),
)

#let institutions(names) = if names != () {
  let side(x, y) = if names.len() == 1 or x == 0 { left } else if x == names.len() - 1 { right } else { center }
  block(below: 0.8em, grid(columns: (1fr,) * names.len(), gutter: 1em, align: side, ..names))
}

#let full-title(title, label) = {
  strong(title)
  if label != "" { h(0.5em) + text(fill: quiet, label) }
}

#let title-block(title, label, course, version, institution, details, names, compact) = {
  institutions(institution)
  block(stroke: (bottom: 1.2pt), inset: (bottom: 0.55em), grid(
    columns: (1fr, auto),
    gutter: 1em,
    align: bottom,
    {
      if course != "" { block(below: 0.45em, text(size: 1.09em, course)) }
      block(above: 0em, text(size: if compact { 1.5em } else { 1.82em }, full-title(title, label)))
    },
    version,
  ))
  if details != () {
    block(text(size: small, details
      .map(((key, value)) => box(text(fill: quiet, key) + h(0.5em) + value))
      .join(h(1.8em, weak: true))))
  }
  for pair in names.chunks(2) {
    block(above: if compact { 1.3em } else { 1.9em }, below: 1.1em, grid(
      columns: (3fr, 2fr).slice(0, pair.len()),
      gutter: 1.5em,
      ..pair.map(((key, value)) => name-line(key, value)),
    ))
  }
}

#let cover-block(title, label, course, version, institution, details, names, compact) = {
  text(size: 1.2em, institutions(institution))
  line(length: 100%, stroke: 1.2pt)
  align(center, {
    v(2.5em)
    if course != "" { block(below: 0.9em, text(size: 1.4em, course)) }
    block(below: 1.4em, text(size: 2.4em, full-title(title, label)))
    version
    if details != () {
      block(above: 1.6em, grid(
        columns: (1fr, 1fr),
        column-gutter: 1em,
        row-gutter: 0.5em,
        align: (right, left),
        ..details.map(((key, value)) => (text(fill: quiet, key), value)).flatten(),
      ))
    }
  })
  for (key, value) in names { block(above: 2em, inset: (x: 15%), name-line(key, value)) }
  v(1.5em)
}

#let page-margins(compact, scannable) = if compact {
  (x: 14mm, y: if scannable { 22mm } else { 17mm })
} else {
  (x: 21mm, top: 24mm, bottom: if scannable { 24mm } else { 22mm })
}

// A head or a foot, which stands between the corner codes if there are any.
#let marginal(compact, scannable, body) = if scannable {
  pad(x: 35mm - page-margins(compact, scannable).x, body)
} else { body }

#let sheet(size, compact, large, scannable, body, ..marginals) = {
  let clear = if scannable { if compact { 6mm } else { 8mm } } else if compact { 4mm } else { 7mm }
  set text(size: if compact { 10pt } else if large { 18pt } else { 11pt })
  set page(
    paper: size,
    margin: page-margins(compact, scannable),
    header-ascent: clear,
    footer-descent: clear,
    ..marginals,
  )
  body
}

// What depends on a page's number is set afterwards, and laid over the page. Asking for the
// number while a batch is being set would make Typst lay the whole batch out again.
#let margins(size, page-line, first: false, compact: false, large: false, scannable: false, running: "", names: ()) = {
  let header = text(size: marginal-size, grid(
    columns: (1fr, if names == () { 0pt } else { 42% }),
    gutter: 1.5em,
    align: bottom,
    text(fill: quiet, running),
    if names != () { name-line(..names.first()) },
  ))
  let footer = align(right, text(size: marginal-size, fill: quiet, page-line))
  let (header, footer) = (header, footer).map(marginal.with(compact, scannable))
  sheet(size, compact, large, scannable, header: if not first { header }, footer: footer, box())
}

// A side that is left over if the next page is to start a leaf. Its `number` marks it, so that it
// can be taken out again where the page before it is the back of a leaf.
#let spare-side(number, words) = {
  pagebreak(weak: true)
  counter(page).update(number)
  aside(words, [])
  pagebreak(weak: true)
}

// `first` is a page number that no other document has. It marks where to split the batch.
#let paper(first, size, body, compact: false, large: false, scannable: false, code: "", around-code: ("", "")) = {
  let (before, after) = around-code.map(words => text(fill: quiet, words))
  let footer = text(size: marginal-size, if code != "" { before + code-of(code) + after })
  sheet(size, compact, large, scannable, numbering: "1", footer: marginal(compact, scannable, footer), {
    counter(page).update(first)
    body
  })
}
