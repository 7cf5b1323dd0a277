package source

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// runState is what lasts from one run of a Word file to the next.
type runState struct {
	text            Text
	paragraphStyles []*element
	// fields holds the open fields, the innermost last. A hyperlink counts as one.
	fields []field
	// marks are the bookmarks that wait for the next character.
	marks []mark
	// ownMark says that the next text is a footnote's own mark, and inNote that a footnote is being read.
	ownMark int32
	inNote  bool
}

type field struct {
	code    []byte
	showing bool
	link    int32
}

type mark struct {
	name, id string
	empty    bool
}

// inline reads the content of a paragraph. Tracked changes are accepted, each with a remark.
func (w *wordReader) inline(parent *element) {
	for _, e := range parent.children {
		switch e.name {
		case "r":
			w.run(e)
		case "bookmarkStart":
			w.bookmark(e)
		case "bookmarkEnd":
			if last := len(w.marks) - 1; last >= 0 && w.marks[last].id == e.attr("id") {
				w.marks[last].empty = true
			}
		case "del", "moveFrom":
			if words := e.words(); words != "" {
				w.Note(Dropped, w.paragraphs, "", "accepted the tracked deletion of %s", Quote(words))
			}
		case "ins", "moveTo":
			if words := e.words(); words != "" {
				w.Note(Unsure, w.paragraphs, "if it is not approved, reject it in Word and import again", "accepted the tracked insertion of %s", Quote(words))
			}
			w.inline(e)
		case "hyperlink", "fldSimple":
			depth := len(w.fields)
			w.fields = append(w.fields, field{showing: true, link: w.linkOf(e)})
			w.inline(e)
			w.fields = w.fields[:min(depth, len(w.fields))]
		case "oMath":
			w.Note(Unsure, w.paragraphs, "write it out", "only the characters of the formula %s are kept", Quote(e.words()))
			w.add(e.words(), 0)
		case "pPr", "sdtPr", "Fallback":
		default:
			w.inline(e)
		}
	}
}

func (w *wordReader) linkOf(e *element) int32 {
	if e.name == "fldSimple" {
		return w.fieldLink(e.attr("instr"))
	}
	if r, ok := w.relations[e.attr("id")]; ok {
		if anchor := e.attr("anchor"); anchor != "" {
			r.target += "#" + anchor
		}
		return w.webLink(r.target, w.paragraphs)
	}
	return w.link(Link{Bookmark: e.attr("anchor")})
}

func (w *wordReader) fieldLink(code string) int32 {
	words := strings.Fields(strings.ReplaceAll(code, `"`, " "))
	switch {
	case len(words) < 2:
	case strings.EqualFold(words[0], "REF"):
		return w.link(Link{Bookmark: words[1]})
	case strings.EqualFold(words[0], "NOTEREF"):
		return 0
	case strings.EqualFold(words[0], "HYPERLINK") && words[1] == `\l` && len(words) > 2:
		return w.link(Link{Bookmark: words[2]})
	case strings.EqualFold(words[0], "HYPERLINK"):
		return w.webLink(words[1], w.paragraphs)
	}
	return 0
}

func (w *wordReader) run(r *element) {
	properties := r.child("rPr")
	chain := append(w.styles.chain(properties.child("rStyle").value()), w.paragraphStyles...)
	has := func(name string) bool { return property(properties, chain, "rPr", name).on() }
	if words := r.words(); words != "" && has("vanish") {
		w.Note(Dropped, w.paragraphs, "", "dropped the hidden text %s", Quote(words))
		return
	} else if words != "" && (has("strike") || has("dstrike")) {
		w.Note(Unsure, w.paragraphs, "delete it if it no longer holds", "%s is struck through, and now stands as plain text", Quote(words))
	}
	var style Style
	if has("b") {
		style |= Bold
	}
	if has("i") {
		style |= Italic
	}
	raised := property(properties, chain, "rPr", "vertAlign").value() == "superscript"
	for _, e := range r.children {
		switch {
		case e.name != "t":
			w.special(e, style)
		case w.ownMark != 0:
			w.Links[w.ownMark].Starred, w.ownMark = strings.HasPrefix(e.text, "*"), 0
		case raised && w.repeatedNote():
		case raised:
			w.add(raise(w.clean(e.text, w.paragraphs)), style)
		default:
			w.add(w.clean(e.text, w.paragraphs), style)
		}
	}
}

// special reads a child of a run that is not plain text.
func (w *wordReader) special(e *element, style Style) {
	switch e.name {
	case "tab", "ptab":
		w.add("\t", style)
	case "br", "cr":
		w.add("\n", style)
	case "noBreakHyphen":
		w.add("\u2011", style)
	case "sym":
		w.add(w.symbol(e), style)
	case "fldChar", "instrText":
		w.fieldPart(e)
	case "footnoteReference", "endnoteReference":
		link := w.footnote(strings.TrimSuffix(e.name, "Reference") + e.attr("id"))
		if custom := e.attr("customMarkFollows"); custom == "1" || custom == "true" {
			w.ownMark = link
		}
	case "commentReference":
		w.Note(Dropped, w.paragraphs, "", "dropped a comment")
	case "drawing", "pict", "object", "AlternateContent":
		boxes := e.find("txbxContent")
		if w.boxes = append(w.boxes, boxes...); len(boxes) == 0 {
			w.Note(Dropped, w.paragraphs, "", "dropped a picture or drawing")
		}
	}
}

// symbol gives the character that Insert Symbol took from a font of signs.
func (w *wordReader) symbol(e *element) string {
	code, _ := strconv.ParseUint(e.attr("char"), 16, 16)
	switch font := e.attr("font"); {
	case font == "Symbol" && code&0xff == 0xb7:
		return "•"
	case font == "Wingdings" && slices.Contains([]uint64{0x6f, 0x71, 0x72, 0xa8}, code&0xff):
		return "☐"
	}
	return w.clean(string(rune(code)), w.paragraphs)
}

func (w *wordReader) fieldPart(e *element) {
	const deepest = 20
	kind, last := e.attr("fldCharType"), len(w.fields)-1
	switch {
	case kind == "begin" && len(w.fields) < deepest:
		w.fields = append(w.fields, field{})
	case last < 0:
	case e.name == "instrText":
		w.fields[last].code = append(w.fields[last].code, e.text...)
	case kind == "separate" && !w.fields[last].showing:
		w.fields[last].showing, w.fields[last].link = true, w.fieldLink(string(w.fields[last].code))
	case kind == "end":
		if code := string(w.fields[last].code); !w.fields[last].showing && (strings.Contains(code, "NUM") || strings.Contains(code, "REF")) {
			w.Note(Unsure, w.paragraphs, "type what Word shows there", "the field %s has no stored text", Quote(code))
		}
		w.fields = w.fields[:last]
	}
}

func (w *wordReader) add(text string, style Style) {
	like := Char{Style: style, Line: int32(w.paragraphs)}
	for _, f := range w.fields {
		like.Link = cmp.Or(f.link, like.Link)
	}
	text = strings.ReplaceAll(text, "\u00ad", "")
	if w.size += len(text); w.size > MaxText {
		return
	}
	if visible := strings.TrimLeft(text, " \t\n\u00a0"); visible != "" && len(w.marks) > 0 {
		w.text = w.text.Append(text[:len(text)-len(visible)], like)
		w.IDs, w.marks = append(w.IDs, bookmarkOf(w.marks, len(w.text) == 0)), nil
		text, like.ID = visible, int32(len(w.IDs)-1)
	}
	w.text = w.text.Append(text, like)
}

// footnote adds the mark of a note, and reads the note when it is first named.
func (w *wordReader) footnote(key string) int32 {
	note, ok := w.notes[key]
	if !ok || w.inNote {
		w.Note(Dropped, w.paragraphs, "", "dropped the mark of a footnote that is missing or stands within another")
		return 0
	}
	if note.link == 0 {
		inner := *w
		inner.runState, inner.relations, inner.boxes = runState{inNote: true}, note.relations, nil
		text := joinLines(inner.blocks(note.body))
		for i := range text {
			text[i].Line = int32(w.paragraphs)
		}
		if stars := len(text) - len(strings.TrimLeft(text.String(), "*")); stars < len(text) {
			text = text[stars:].Trim() // its own mark
		}
		w.size, note.link = inner.size, w.link(Link{Footnote: text})
		w.notes[key] = note
	}
	if len(w.Links[note.link].Footnote) > 0 {
		w.text = append(w.text, Char{Byte: FootnoteMark, Line: int32(w.paragraphs), Link: note.link})
	}
	return note.link
}

// repeatedNote reads the second mark of a footnote, which docgen writes as a link to the first.
func (w *wordReader) repeatedNote() bool {
	if len(w.fields) == 0 {
		return false
	}
	id, ok := strings.CutPrefix(w.Links[w.fields[len(w.fields)-1].link].Bookmark, "note_")
	return ok && w.footnote("footnote"+id) != 0
}

func (w *wordReader) bookmark(e *element) {
	const most = 100 // at one place
	if len(w.marks) < most {
		w.marks = append(w.marks, mark{name: e.attr("name"), id: e.attr("id")})
	}
}

// bookmarkOf reads the ids out of the bookmarks at one place. A clause's bookmark spans its text; a sentence's is empty.
func bookmarkOf(marks []mark, paragraphStart bool) Bookmark {
	var b Bookmark
	for _, m := range marks {
		b.Names = append(b.Names, m.name)
		switch id := idOf(m.name, marks); {
		case id == "":
		case paragraphStart && !m.empty && b.Clause == "":
			b.Clause = id
		default:
			b.Sentence = id
		}
	}
	return b
}

// idOf undoes the naming of docgen's Word files, where a long id goes on in further bookmarks that repeat its hash.
func idOf(name string, marks []mark) string {
	prefix, id, _ := strings.Cut(name, "_")
	if _, err := strconv.Atoi(strings.TrimPrefix(prefix, "d")); prefix != "id" && (err != nil || !strings.HasPrefix(prefix, "d")) {
		return ""
	}
	id, hash, long := strings.Cut(id, "X")
	for n := 1; long; n++ {
		start := "X" + hash + "_" + strconv.Itoa(n) + "_"
		i := slices.IndexFunc(marks, func(m mark) bool { return strings.Contains(m.name, start) })
		if long = i >= 0; long {
			_, piece, _ := strings.Cut(marks[i].name, start)
			id += piece
		}
	}
	if strings.Trim(id, "abcdefghijklmnopqrstuvwxyz0123456789_") != "" {
		return ""
	}
	return strings.ReplaceAll(id, "_", "-")
}
