// docgen's look in Typst. The dictionary `look` stands before this file, and the document after it.
#set document(title: look.title, date: datetime(year: 2026, month: 1, day: 1))
// A line's box is as tall as the leading, with its capitals in the middle. docgen sets no ligatures.
#set text(
  font: "Source Sans 3", fallback: false, size: look.size, fill: look.text, lang: "de", hyphenate: true, ligatures: false,
  top-edge: (look.leading + 0.68em) / 2, bottom-edge: (0.68em - look.leading) / 2,
)
#set strong(delta: 200)
#set par(leading: 0pt, spacing: look.space, linebreaks: "optimized")
#set table(stroke: (x: none, y: 0.4pt + look.rule), inset: (x: 0.6em, y: 0.32em))
#show link: set text(fill: look.accent)
#show heading: set text(weight: 600, fill: look.accent, hyphenate: false)
#show heading: set par(justify: false)
#show heading: set block(above: look.above, below: 0.35em)

#let letterhead(edge, offset, body) = place(edge, dy: offset, block(width: 100%, {
  set text(size: look.small, hyphenate: false)
  set par(spacing: 0.3em)
  body
}))
#set page(
  paper: "a4", margin: (left: look.left, right: look.right, top: look.top, bottom: look.bottom),
  header: context if here().page() > 1 { letterhead(top, look.head, look.later) } else {
    letterhead(top, look.head, look.first)
    for y in look.folds { place(top, dx: 5mm - look.left, dy: y, line(length: 4mm, stroke: 0.4pt + look.rule)) }
  },
  footer: letterhead(bottom, -look.foot, look.footer),
)

#let section(level, size, gutter, number, body) = {
  show heading: set text(size: size)
  heading(level: level, hanging-indent: gutter, box(width: gutter, number) + body)
}
#let clauses(gutter, numbers, ..items) = enum(
  numbering: n => box(width: gutter, align(left, text(fill: look.accent, numbers.at(n - 1)))),
  body-indent: 0pt, tight: false, spacing: look.space, ..items,
)
#let boxed = block.with(width: 100%, inset: (x: 1em, y: 0.75em), radius: 1.2mm, spacing: 1.1em)
#let placed(x, y, width, height, body) = place(top + left, dx: x - look.left, dy: y - look.top, block(width: width, height: height, body))

#v(look.first-top - look.top)
