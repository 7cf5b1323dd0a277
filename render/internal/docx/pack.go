package docx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"strconv"
	"strings"
	"time"
)

const (
	schemas       = "http://schemas.openxmlformats.org/"
	relationTypes = schemas + "officeDocument/2006/relationships"
	wordTypes     = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	namespaces    = ` xmlns:w="` + schemas + `wordprocessingml/2006/main" xmlns:r="` + relationTypes +
		`" xmlns:wp="` + schemas + `drawingml/2006/wordprocessingDrawing"`
	separators = `<w:footnote w:type="separator" w:id="-1"><w:p><w:r><w:separator/></w:r></w:p></w:footnote>` +
		`<w:footnote w:type="continuationSeparator" w:id="0"><w:p><w:r><w:continuationSeparator/></w:r></w:p></w:footnote>`
)

// story is a part of the file that holds text, with the files and addresses that it refers to.
type story struct {
	strings.Builder
	name, kind string
	relations  []string
	ids        map[string]string
	// lead is written at the start of the next paragraph: a footnote's own mark.
	lead string
}

func (f *file) newStory(name string) *story {
	s := &story{name: name, kind: name, ids: map[string]string{}}
	f.stories = append(f.stories, s)
	return s
}

// relate gives the id by which the story refers to a target.
func (s *story) relate(kind, target string, external bool) string {
	if id, ok := s.ids[target]; ok {
		return id
	}
	id := "rId" + strconv.Itoa(len(s.relations)+1)
	relation := []string{"Id", id, "Type", relationTypes + "/" + kind, "Target", target}
	if external {
		relation = append(relation, "TargetMode", "External")
	}
	s.ids[target], s.relations = id, append(s.relations, tag("Relationship", relation...))
	return id
}

type entry struct {
	name string
	data []byte
}

func xmlEntry(name, content string) entry { return entry{name, []byte(xml.Header + content)} }

func (f *file) pack(body *story) ([]byte, error) {
	types := tag("Default", "Extension", "rels", "ContentType", "application/vnd.openxmlformats-package.relationships+xml") +
		tag("Override", "PartName", "/docProps/core.xml", "ContentType", "application/vnd.openxmlformats-package.core-properties+xml")
	for _, extension := range []string{"application/xml", "image/png", "image/jpeg"} {
		types += tag("Default", "Extension", extension[strings.Index(extension, "/")+1:], "ContentType", extension)
	}
	var parts []entry
	add := func(name, kind, root, content string) {
		parts = append(parts, xmlEntry("word/"+name+".xml", "<w:"+root+namespaces+">"+content+"</w:"+root+">"))
		types += tag("Override", "PartName", "/word/"+name+".xml", "ContentType", wordTypes+kind+"+xml")
	}
	add("document", "document.main", "document", "<w:body>"+body.String()+"</w:body>")
	for _, part := range [][2]string{
		{"styles", f.stylesXML()}, {"numbering", f.numbering.xml()}, {"settings", f.settingsXML()}, {"footnotes", separators + f.notes.String()},
	} {
		add(part[0], part[0], part[0], part[1])
		body.relate(part[0], part[0]+".xml", false)
	}
	// Where a font is missing, its family decides what stands in.
	add("fontTable", "fontTable", "fonts", `<w:font w:name="`+textFont+`">`+value("w:family", "swiss")+`</w:font><w:font w:name="`+codeFont+`">`+value("w:family", "modern")+"</w:font>")
	body.relate("fontTable", "fontTable.xml", false)
	for _, s := range f.stories {
		switch s.kind {
		case "header":
			add(s.name, s.kind, "hdr", s.String())
		case "footer":
			add(s.name, s.kind, "ftr", s.String())
		}
		if len(s.relations) > 0 {
			parts = append(parts, xmlEntry("word/_rels/"+s.name+".xml.rels", relationships(s.relations...)))
		}
	}
	for _, m := range f.media {
		parts = append(parts, entry{"word/" + m.name, m.data})
	}
	return archive(append([]entry{
		xmlEntry("[Content_Types].xml", `<Types xmlns="`+schemas+`package/2006/content-types">`+types+"</Types>"),
		xmlEntry("_rels/.rels", relationships(
			tag("Relationship", "Id", "rId1", "Type", relationTypes+"/officeDocument", "Target", "word/document.xml"),
			tag("Relationship", "Id", "rId2", "Type", schemas+"package/2006/relationships/metadata/core-properties", "Target", "docProps/core.xml"))),
		xmlEntry("docProps/core.xml", f.propertiesXML()),
	}, parts...))
}

func relationships(relations ...string) string {
	return `<Relationships xmlns="` + schemas + `package/2006/relationships">` + strings.Join(relations, "") + "</Relationships>"
}

func (f *file) settingsXML() string {
	var tracking string
	if f.tracked {
		// The reader's own edits are then tracked too.
		tracking = "<w:trackRevisions/>"
	}
	return tracking + `<w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr><w:compat>` +
		tag("w:compatSetting", "w:name", "compatibilityMode", "w:uri", "http://schemas.microsoft.com/office/word", "w:val", "15") + "</w:compat>"
}

func (f *file) propertiesXML() string {
	properties := "<dc:title>" + escape(f.info.Title) + "</dc:title><dc:creator>" + escape(f.info.Author) + "</dc:creator><dc:language>de-DE</dc:language>"
	if !f.info.Date.IsZero() {
		properties += `<dcterms:created xsi:type="dcterms:W3CDTF">` + f.date() + "</dcterms:created>"
	}
	return `<cp:coreProperties xmlns:cp="` + schemas + `package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"` +
		` xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">` + properties + "</cp:coreProperties>"
}

// firstDay is the first that a zip file can name. It stands in where a date is needed and there is none.
func firstDay() time.Time { return time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC) }

func (f *file) date() string {
	return cmp.Or(f.info.Date, firstDay()).Format(time.DateOnly) + "T00:00:00Z"
}

func archive(entries []entry) ([]byte, error) {
	var out bytes.Buffer
	zipped := zip.NewWriter(&out)
	for _, e := range entries {
		w, err := zipped.CreateHeader(&zip.FileHeader{Name: e.name, Method: zip.Deflate, Modified: firstDay()})
		if err != nil {
			return nil, err
		}
		if _, err := w.Write(e.data); err != nil {
			return nil, err
		}
	}
	if err := zipped.Close(); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}
