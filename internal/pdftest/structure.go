package pdftest

import (
	"fmt"
	"strings"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/responses"
)

// Tags gives the part of the structure tree that lies on a page: a line for each element and each piece of text,
// indented by depth.
func (f *File) Tags(page int) string {
	defer f.report()
	tree := must(f.engine.FPDF_StructTree_GetForPage(&requests.FPDF_StructTree_GetForPage{Page: f.page(page)})).StructTree
	texts := f.markedTexts(page)
	var lines strings.Builder
	for i := range must(f.engine.FPDF_StructTree_CountChildren(&requests.FPDF_StructTree_CountChildren{StructTree: tree})).Count {
		child := must(f.engine.FPDF_StructTree_GetChildAtIndex(&requests.FPDF_StructTree_GetChildAtIndex{StructTree: tree, Index: i}))
		f.writeElement(&lines, child.StructElement, "", texts)
	}
	return lines.String()
}

// writeElement takes an error for an absence where PDFium does not tell the two apart.
func (f *File) writeElement(lines *strings.Builder, element references.FPDF_STRUCTELEMENT, indent string, texts map[int]string) {
	ask := requests.FPDF_StructElement_GetType{StructElement: element}
	lines.WriteString(indent + must(f.engine.FPDF_StructElement_GetType(&ask)).Type)
	if alt, err := f.engine.FPDF_StructElement_GetAltText((*requests.FPDF_StructElement_GetAltText)(&ask)); err == nil {
		fmt.Fprintf(lines, " alt=%q", alt.AltText)
	}
	lines.WriteString("\n")
	indent += "  "
	for i := range must(f.engine.FPDF_StructElement_CountChildren((*requests.FPDF_StructElement_CountChildren)(&ask))).Count {
		at := requests.FPDF_StructElement_GetChildAtIndex{StructElement: element, Index: i}
		if child, err := f.engine.FPDF_StructElement_GetChildAtIndex(&at); err == nil {
			f.writeElement(lines, child.StructElement, indent, texts)
			continue
		}
		content, err := f.engine.FPDF_StructElement_GetChildMarkedContentID((*requests.FPDF_StructElement_GetChildMarkedContentID)(&at))
		if err == nil && texts[content.ChildMarkedContentID] != "" {
			fmt.Fprintf(lines, "%s%q\n", indent, texts[content.ChildMarkedContentID])
		}
	}
}

// markedTexts gives the text of each piece of marked content on a page, by its id.
func (f *File) markedTexts(page int) map[int]string {
	texts, textPage := map[int]string{}, f.textPage(page)
	for i := range must(f.engine.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: f.page(page)})).Count {
		object := must(f.engine.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: f.page(page), Index: i})).PageObject
		if must(f.engine.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})).Type != enums.FPDF_PAGEOBJ_TEXT {
			continue
		}
		mark, err := f.engine.FPDFPageObj_GetMarkedContentID(&requests.FPDFPageObj_GetMarkedContentID{PageObject: object})
		if err != nil || mark.MarkedContentID < 0 {
			continue // an artifact
		}
		text := must(f.engine.FPDFTextObj_GetText(&requests.FPDFTextObj_GetText{PageObject: object, TextPage: textPage})).Text
		texts[mark.MarkedContentID] += strings.TrimRight(text, lineEndHyphens)
	}
	return texts
}

// Links gives the targets of a page's links: "page 3" (counted from 1), "file agb.pdf" or an address.
func (f *File) Links(page int) []string {
	defer f.report()
	var targets []string
	for position := 0; ; {
		next := must(f.engine.FPDFLink_Enumerate(&requests.FPDFLink_Enumerate{Page: f.page(page), StartPos: position}))
		if next.Link == nil {
			return targets
		}
		targets, position = append(targets, f.target(*next.Link)), *next.NextStartPos
	}
}

func (f *File) target(link references.FPDF_LINK) string {
	action := must(f.engine.FPDFLink_GetAction(&requests.FPDFLink_GetAction{Link: link})).Action
	if action == nil {
		dest := must(f.engine.FPDFLink_GetDest(&requests.FPDFLink_GetDest{Document: f.document, Link: link})).Dest
		return fmt.Sprint("page ", f.pageOf(*dest)+1)
	}
	if must(f.engine.FPDFAction_GetType(&requests.FPDFAction_GetType{Action: *action})).Type == enums.FPDF_ACTION_ACTION_URI {
		return *must(f.engine.FPDFAction_GetURIPath(&requests.FPDFAction_GetURIPath{Document: f.document, Action: *action})).URIPath
	}
	return "file " + *must(f.engine.FPDFAction_GetFilePath(&requests.FPDFAction_GetFilePath{Action: *action})).FilePath
}

// Destination gives the page to which a named destination leads.
func (f *File) Destination(name string) int {
	defer f.report()
	return f.pageOf(must(f.engine.FPDF_GetNamedDestByName(&requests.FPDF_GetNamedDestByName{Document: f.document, Name: name})).Dest)
}

func (f *File) pageOf(dest references.FPDF_DEST) int {
	return must(f.engine.FPDFDest_GetDestPageIndex(&requests.FPDFDest_GetDestPageIndex{Document: f.document, Dest: dest})).Index
}

// Bookmarks gives a line for each bookmark, indented by depth, with its page counted from 1.
func (f *File) Bookmarks() string {
	defer f.report()
	var lines strings.Builder
	var write func(marks []responses.GetBookmarksBookmark, indent string)
	write = func(marks []responses.GetBookmarksBookmark, indent string) {
		for _, mark := range marks {
			fmt.Fprintf(&lines, "%s%s: %d\n", indent, mark.Title, mark.DestInfo.PageIndex+1)
			write(mark.Children, indent+"  ")
		}
	}
	write(must(f.engine.GetBookmarks(&requests.GetBookmarks{Document: f.document})).Bookmarks, "")
	return lines.String()
}
