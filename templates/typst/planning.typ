// Chooses where a paper's pages end, and shares each page's spare height among its rooms.
// "Planned pages" in templates/latex/examgen.sty does the same. Heights here are whole points.

// For each role of a piece: the space above it in ems, and the cost of a page break there. A page costs 100.
#let roles = (
  front: (gap: 0, tie: 0), // what the first page has before the first piece
  text: (gap: 0.65, tie: 0),
  opening: (gap: 2, tie: 0),
  figures: (gap: 1, tie: 400),
  first: (gap: 1.2, tie: 200),
  second: (gap: 1.2, tie: 50),
  part: (gap: 1.2, tie: 25),
  row: (gap: 0.45, tie: 1),
  table: (gap: 1, tie: 5000),
)
#let overleaf = 45 // a problem goes on behind its page, and not on the one that faces it
#let split-after-another = 100 // a problem that began in mid-page does not end on that page
#let under-anothers-end = 40
#let short-part-alone = 60 // on a page that is mostly blank
#let only-the-front = 300
#let spare-side = 95
#let overflowing = 800
#let squeezing = 2000 // times the square of the share of room that is lost
#let stretching = 20 // times the page's spare share, times the share by which its rooms could grow
#let most-growth = 1.75

#let whole(length) = calc.ceil(length.pt())

// What a page pays for its rooms, where `free` is the height that it has for them.
#let room-cost(free, soft, firm, full) = {
  let spare = free - soft - firm
  if free < 0 { return overflowing }
  if spare < -soft { return squeezing }
  if spare < 0 { return squeezing * spare * spare / (soft * soft) }
  stretching * spare * spare / (full * calc.max(soft + firm, full / 4))
}

// Each page that could start with this piece, as its end, its cost and its heights.
#let pages-from(sizes, start, odd, full, fills-leaf) = {
  let first = sizes.at(start)
  let recap = first.recaps.at(odd)
  let free = if recap > 0 { full - recap } else { full + first.gap }
  let (soft, firm, shared) = (0, 0, false)
  let leading = if first.role == "front" { start + 1 } else { start }
  for index in range(start, sizes.len()) {
    let piece = sizes.at(index)
    free -= piece.gap + piece.height
    soft += piece.soft
    firm += piece.firm
    shared = shared or (index > leading and piece.role == "opening")
    let is-full = 2 * (free - firm) < soft
    if is-full and index > leading { break }
    let cost = 100 + room-cost(free, soft, firm, full)
    if shared and first.tie > 0 { cost += under-anothers-end }
    if index == start and first.tie > 0 and 5 * (free - soft - firm) > 3 * full {
      cost += short-part-alone
    }
    if index + 1 == sizes.len() {
      if fills-leaf { cost += spare-side * odd }
    } else {
      let tie = sizes.at(index + 1).tie
      if piece.role == "front" { cost += only-the-front }
      if tie > 0 { cost += tie + overleaf * odd + if shared { split-after-another } else { 0 } }
    }
    ((start: start, end: index + 1, odd: odd, cost: cost, free: free, soft: soft, firm: firm),)
    if is-full { break }
  }
}

// The pages that cost least. State 2n has n pieces placed and an even page next; 2n + 1, an odd one.
#let cheapest(sizes, odd, full, fills-leaf) = {
  let best = (none,) * (2 * sizes.len() + 2)
  best.at(odd) = (cost: 0, pages: ())
  for state in range(2 * sizes.len()) {
    let before = best.at(state)
    if before == none { continue }
    for page in pages-from(sizes, calc.quo(state, 2), calc.rem(state, 2), full, fills-leaf) {
      let (next, cost) = (2 * page.end + 1 - page.odd, before.cost + page.cost)
      if best.at(next) == none or cost < best.at(next).cost {
        best.at(next) = (cost: cost, pages: before.pages + (page,))
      }
    }
  }
  best.slice(-2).filter(end => end != none).sorted(key: end => end.cost).first().pages
}

#let one-page(sizes, odd, full) = {
  let total(key) = sizes.map(size => size.at(key)).sum()
  let free = full + sizes.first().gap - total("gap") - total("height")
  (start: 0, end: sizes.len(), odd: odd, free: free, soft: total("soft"), firm: total("firm"))
}

// The room that a piece gets. A firm room is cut only when the others have lost half their height.
#let room-of(size, page) = {
  let (free, soft, firm) = page
  if free < 0 { return size.soft }
  if free >= most-growth * (soft + firm) { return most-growth * (size.soft + size.firm) }
  if free >= soft + firm or 2 * (free - firm) < soft {
    return (size.soft + size.firm) * free / (soft + firm)
  }
  size.soft * (free - firm) / soft + size.firm
}

// The page with the recap that heads it. One that faces the page before takes the fuller recap
// of an even page, with its figures, if its rooms lose nothing by that.
#let with-recap(page, sizes) = {
  let heights = sizes.at(page.start).recaps
  let free = page.free + heights.at(page.odd) - heights.first()
  if free >= page.soft + page.firm { (..page, free: free, recap: 0) } else { (..page, recap: page.odd) }
}

// A piece has a `role`, a `body`, its `height` with no room, and the `soft` and `firm` room that it
// wants. The body is content, or a function of the room that is inside it. Its `recaps` are what
// heads a page that it starts, each with its height: first for an even page, then for an odd one.
#let piece(role, body, height, soft: 0pt, firm: 0pt, recaps: ((none, 0pt), (none, 0pt))) = (
  role: role, body: body, height: height, soft: soft, firm: firm, recaps: recaps,
)

#let planned(em, height, pieces, odd: false, compact: false, fills-leaf: false) = {
  let full = whole(height) - 2
  let sizes = pieces.map(piece => (
    role: piece.role,
    gap: whole(roles.at(piece.role).gap * em),
    tie: roles.at(piece.role).tie,
    height: calc.min(whole(piece.height), if piece.role == "front" { full } else { 2 * full }),
    soft: whole(piece.soft),
    firm: whole(piece.firm),
    recaps: piece.recaps.map(((_, height)) => whole(height)),
  ))
  let odd = int(odd)
  let quiz = one-page(sizes, odd, full)
  let pages = if compact and quiz.free > 0 { (quiz,) } else { cheapest(sizes, odd, full, fills-leaf) }
  for page in pages.map(page => with-recap(page, sizes)) {
    if page.start > 0 { pagebreak(weak: true) }
    let (recap, _) = pieces.at(page.start).recaps.at(page.recap)
    if recap != none { block(below: 0pt, sticky: true, recap) }
    for index in range(page.start, page.end) {
      let size = sizes.at(index)
      let room = room-of(size, page)
      let body = pieces.at(index).body
      if type(body) == function { body = body(room * 1pt) }
      let spacing = (width: 100%, above: size.gap * 1pt, below: 0pt)
      if size.role == "front" { block(..spacing, body) } else if page.free < 0 { body } else {
        block(..spacing, height: (size.height + room) * 1pt, breakable: false, body)
      }
    }
  }
}
