package input

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// Limits of a workbook. The sheet of 100,000 customers unpacks to about 60 MiB.
const (
	maxUnpackedSize = 1 << 30   // of all parts together
	maxSharedTexts  = 128 << 20 // held in memory, unlike the sheets
	maxSmallPart    = 8 << 20   // the list of sheets, and the styles
	maxPackingRatio = 200       // real sheets pack to a tenth or twentieth; only a part over maxSmallPart is held to it
	maxXMLDepth     = 64
	maxXMLToken     = 1 << 20 // a cell holds 32,767 characters at most
)

// workbook reads .xlsx. A streamed cell needs its type and its number format to tell the text 1.559 from the number, and
// 17,01 from 17,010; this reader has both without holding a sheet in memory.
type workbook struct {
	name    string
	archive *zip.Reader
	sheets  []sheetEntry
	// texts holds the shared texts one after the other; textEnds says where each stops.
	texts    []byte
	textEnds []int32
	formats  []numberFormat // by style
	from1904 bool
}

type sheetEntry struct{ title, part string }

func openWorkbook(fsys fs.FS, file, name string, h headings) (*Table, error) {
	source, err := fsys.Open(file)
	if err != nil {
		return nil, Unreadable(name, err)
	}
	book := &workbook{name: name}
	table, err := book.table(source, h)
	if err != nil {
		_ = source.Close()
		return nil, book.explain(err)
	}
	return table, nil
}

// explain makes a finding of any error.
func (w *workbook) explain(err error) error {
	if _, ok := errors.AsType[diag.Finding](err); ok || err == nil {
		return err
	}
	return diag.Errorf("bad-table", doc.Pos{File: w.name}, "this is not a readable Excel workbook: %v", err).
		WithHint("open it in Excel and save it as .xlsx, without a password")
}

func (w *workbook) tooLarge(what string, limit int) error {
	return diag.Errorf("limit", doc.Pos{File: w.name}, "%s unpacks to more than the limit of %d MiB", what, limit>>20).
		WithHint("copy the table alone into a new workbook, or save it as CSV")
}

// table finds the one visible sheet that has the header.
func (w *workbook) table(source fs.File, h headings) (*Table, error) {
	if err := w.open(source); err != nil {
		return nil, err
	}
	var header, closest Row
	var rows rowSource
	var title string
	for _, sheet := range w.sheets {
		next, err := w.rows(sheet.part)
		if err != nil {
			return nil, err
		}
		row, found, err := h.find(next)
		switch {
		case err != nil:
			return nil, err
		case found && rows != nil:
			return nil, diag.Errorf("bad-table", doc.Pos{File: w.name}, "the sheets %s and %s both hold such a table", quoted(title), quoted(sheet.title)).
				WithHint("delete or hide the one that does not count")
		case found:
			header, rows, title = row, next, sheet.title
		case len(row.index) > len(closest.index):
			closest = row
		}
	}
	if rows == nil {
		return nil, h.noHeader(w.name, closest)
	}
	return h.table(header, rows, source)
}

func (w *workbook) open(source fs.File) error {
	info, err := source.Stat()
	if err != nil {
		return err
	}
	reader, ok := source.(io.ReaderAt)
	if !ok {
		data, err := io.ReadAll(io.LimitReader(source, maxSharedTexts))
		if err != nil {
			return err
		}
		reader = bytes.NewReader(data)
	}
	if w.archive, err = zip.NewReader(reader, info.Size()); err != nil {
		return err
	}
	total := unpackedSize(w.archive)
	if total > maxUnpackedSize {
		return w.tooLarge("the workbook", maxUnpackedSize)
	}
	if total > maxSmallPart && total/maxPackingRatio > uint64(info.Size()) {
		return diag.Errorf("limit", doc.Pos{File: w.name}, "the workbook unpacks to more than the limit of %d times its size", maxPackingRatio).
			WithHint("copy the table alone into a new workbook, or save it as CSV")
	}
	return w.readIndex()
}

// unpackedSize adds up what the parts declare. That can be trusted, as archive/zip fails on a part that outgrows it.
func unpackedSize(archive *zip.Reader) (total uint64) {
	for _, part := range archive.File {
		total += min(part.UncompressedSize64, maxUnpackedSize+1)
	}
	return total
}

// CheckUnpacked refuses a workbook that unpacks to more than a limit below the general one. Any other file passes.
func CheckUnpacked(data []byte, name string, limit int) error {
	if archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data))); err == nil && unpackedSize(archive) > uint64(limit) {
		return (&workbook{name: name}).tooLarge("the workbook", limit)
	}
	return nil
}

type relationships struct {
	List []struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	} `xml:"Relationship"`
}

// readIndex finds the sheets, and reads the texts and styles that their cells refer to.
func (w *workbook) readIndex() error {
	var index struct {
		Properties struct {
			From1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Title string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links relationships
	if err := w.unmarshal("xl/workbook.xml", &index); err != nil {
		return err
	}
	if err := w.unmarshal("xl/_rels/workbook.xml.rels", &links); err != nil {
		return err
	}
	w.from1904 = index.Properties.From1904
	byID, byType := map[string]string{}, map[string]string{}
	for _, link := range links.List {
		part, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			part = path.Join("xl", part)
		}
		byID[link.ID], byType[path.Base(link.Type)] = part, part
	}
	for _, sheet := range index.Sheets {
		if part := byID[sheet.ID]; part != "" && (sheet.State == "" || sheet.State == "visible") {
			w.sheets = append(w.sheets, sheetEntry{sheet.Title, part})
			delete(byID, sheet.ID)
		}
	}
	if part := byType["styles"]; part != "" {
		if err := w.readStyles(part); err != nil {
			return err
		}
	}
	if part := byType["sharedStrings"]; part != "" {
		return w.readTexts(part)
	}
	return nil
}

func (w *workbook) unmarshal(part string, into any) error {
	tokens, err := w.tokens(part, maxSmallPart)
	if err != nil {
		return err
	}
	return xml.NewTokenDecoder(tokens).Decode(into)
}

func (w *workbook) tokens(part string, limit int) (*xmlTokens, error) {
	file, err := w.archive.Open(part)
	if err != nil {
		return nil, err
	}
	if info, err := file.Stat(); err != nil {
		return nil, err
	} else if info.Size() > int64(limit) {
		return nil, w.tooLarge("the part "+part, limit)
	}
	tokens := &xmlTokens{source: &io.LimitedReader{R: file, N: maxXMLToken}}
	tokens.decoder = xml.NewDecoder(bufio.NewReader(tokens.source))
	return tokens, nil
}

// xmlTokens streams a part within the limits on depth and on the size of a token.
type xmlTokens struct {
	source  *io.LimitedReader
	decoder *xml.Decoder
	depth   int
}

func (x *xmlTokens) Token() (xml.Token, error) {
	x.source.N = maxXMLToken
	token, err := x.decoder.RawToken()
	switch token.(type) {
	case xml.StartElement:
		x.depth++
	case xml.EndElement:
		x.depth--
	}
	switch {
	case x.source.N == 0:
		return nil, fmt.Errorf("a value is larger than the limit of %d MiB", maxXMLToken>>20)
	case x.depth > maxXMLDepth:
		return nil, fmt.Errorf("it nests deeper than the limit of %d levels", maxXMLDepth)
	case errors.Is(err, io.EOF) && x.depth != 0:
		return nil, io.ErrUnexpectedEOF
	}
	return token, err
}

// content gives the text of the element that has just started: that of its values and runs, not that of formulas or of
// reading aids. It also reports whether there was a formula and a value.
func (x *xmlTokens) content() (text []byte, formula, value bool, err error) {
	var open []string
	for depth := x.depth; ; {
		token, err := x.Token()
		if err != nil {
			return nil, false, false, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			open = append(open, token.Name.Local)
			formula, value = formula || token.Name.Local == "f", value || token.Name.Local == "v"
		case xml.EndElement:
			if x.depth < depth {
				return text, formula, value, nil
			}
			open = open[:len(open)-1]
		case xml.CharData:
			if n := len(open); n > 0 && (open[n-1] == "v" || open[n-1] == "t" && (n == 1 || open[n-2] != "rPh")) {
				text = append(text, token...)
			}
			if len(text) > maxRecordSize {
				return nil, false, false, fmt.Errorf("a cell is larger than the limit of %d KiB", maxRecordSize>>10)
			}
		}
	}
}

func (w *workbook) readTexts(part string) error {
	tokens, err := w.tokens(part, maxSharedTexts)
	for err == nil {
		var token xml.Token
		token, err = tokens.Token()
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "si" {
			var text []byte
			text, _, _, err = tokens.content()
			w.texts = append(w.texts, text...)
			w.textEnds = append(w.textEnds, int32(len(w.texts)))
		}
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}
