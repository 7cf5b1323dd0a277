package source

// readStatuteMarks handles what the official site of federal law sets between the sections. Left as running text, it
// would count as further sentences of the clause before it.
func (s *Source) readStatuteMarks() {
	const lowestHeading, longest = 6, 40
	kept := s.Lines[:0]
	parted := false
	for _, line := range s.Lines {
		if parted {
			line.Break, parted = Paragraph, false
		}
		switch text := line.Text[:min(len(line.Text), longest)].String(); text {
		case "Nichtamtliches Inhaltsverzeichnis":
			s.Note(Dropped, line.Text.Line(), "", "dropped the site's link %s", Quote(text))
			parted = true
			continue
		case "Fußnote", "Inhaltsübersicht":
			if line.Heading == 0 && !line.Bullet {
				line.Heading, line.Break, line.Full, parted = lowestHeading, Paragraph, false, true
			}
		}
		kept = append(kept, line)
	}
	s.Lines = kept
}
