package render

// duplexBlanks says which documents a blank page must follow when the file is printed on both sides.
//
// A sheet that the customer sends back starts with its document, and its reverse may only hold a page that the
// customer keeps another copy of. Letters share no sheet. A pack ends with a whole sheet.
func duplexBlanks(documents []*Pages, options PDFOptions) []bool {
	blankAfter := make([]bool, len(documents))
	// kept counts the copies of each document that are not known to leave with a sheet.
	kept := map[string]int{}
	for _, p := range documents {
		if !p.document.SentBack {
			kept[p.document.Name]++
		}
	}
	pages := 0
	for i, current := range documents {
		if pages += current.Count(); pages%2 == 0 {
			continue
		}
		switch {
		case options.Letters:
			blankAfter[i] = i == len(documents)-1 || !documents[i+1].document.Enclosure
		case i == len(documents)-1:
			blankAfter[i] = i > 0 || options.Pack
		case documents[i+1].document.SentBack:
			blankAfter[i] = true
		case current.document.SentBack:
			next := documents[i+1]
			if name := next.document.Name; next.Count() == 1 && name != "" && kept[name] > 1 {
				kept[name]--
			} else {
				blankAfter[i] = true
			}
		}
		if blankAfter[i] {
			pages++
		}
	}
	return blankAfter
}
