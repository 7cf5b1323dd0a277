package docx

import (
	"bytes"
	"errors"
	"slices"
	"strconv"

	"docgen/render/doc"
	"docgen/render/internal/picture"
)

// Drawings are measured in English Metric Units.
const emuPerPoint, emuPerMM = 12700, 36000

// medium is a picture within the file.
type medium struct {
	name          string
	source, data  []byte
	width, height float64
}

// drawing gives a picture as a run's content.
func (f *file) drawing(out *story, p *doc.Picture) string {
	m, err := f.medium(p)
	if faults, ok := errors.AsType[doc.Faults](err); ok {
		f.faults = append(f.faults, faults...)
		return ""
	} else if err != nil {
		f.faults = append(f.faults, doc.Fault{Pos: p.Pos, Message: err.Error()})
		return ""
	}
	scale := float64(emuPerPoint)
	if p.Height > 0 {
		scale = p.Height * emuPerMM / m.height
	}
	scale = min(scale, textWidth/20.0*emuPerPoint/m.width)
	extent := attributes("cx", number(m.width*scale), "cy", number(m.height*scale))
	names := attributes("id", f.nextID(), "name", "Bild", "descr", p.Alt)
	return "<w:drawing><wp:inline><wp:extent" + extent + "/><wp:docPr" + names + "/>" +
		`<a:graphic xmlns:a="` + schemas + `drawingml/2006/main"><a:graphicData uri="` + schemas + `drawingml/2006/picture">` +
		`<pic:pic xmlns:pic="` + schemas + `drawingml/2006/picture"><pic:nvPicPr><pic:cNvPr` + names + "/><pic:cNvPicPr/></pic:nvPicPr>" +
		"<pic:blipFill>" + tag("a:blip", "r:embed", out.relate("image", m.name, false)) + "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>" +
		`<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext` + extent + `/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
		"</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>"
}

// medium stores a picture, once however often it is shown.
func (f *file) medium(p *doc.Picture) (medium, error) {
	if i := slices.IndexFunc(f.media, func(m medium) bool { return bytes.Equal(m.source, p.Data) }); i >= 0 {
		return f.media[i], nil
	}
	read, err := picture.Read(p)
	if err != nil {
		return medium{}, err
	}
	m, format := medium{source: p.Data, data: p.Data, width: read.Width, height: read.Height}, read.Format
	if format == picture.SVG {
		if m.data, err = rasterize(read); err != nil {
			return medium{}, err
		}
		format = picture.PNG
	}
	m.name = "media/image" + strconv.Itoa(len(f.media)+1) + "." + string(format)
	f.media = append(f.media, m)
	return m, nil
}
