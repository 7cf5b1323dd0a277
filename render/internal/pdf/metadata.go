package pdf

import "strings"

const producer = "docgen"

// writeInfo writes the information dictionary, which must agree with the XMP metadata.
func (j *job) writeInfo() ref {
	info, b := j.out.add()
	b.raw("<</Title").text(j.Info.Title).raw("/Producer").text(producer)
	if j.Info.Author != "" {
		b.raw("/Author").text(j.Info.Author)
	}
	if date := j.date("D:20060102"); date != "" {
		b.raw("/CreationDate").string(date + "120000Z").raw("/ModDate").string(date + "120000Z")
	}
	b.raw(">>")
	return info
}

// date gives the file's day. Its time is noon in UTC, so that viewers east and west show the same day.
func (j *job) date(layout string) string {
	if j.Info.Date.IsZero() {
		return ""
	}
	return j.Info.Date.Format(layout)
}

// writeMetadata writes the XMP packet. It stays uncompressed, for programs that search a file for it.
func (j *job) writeMetadata(catalog *buffer) {
	var b buffer
	b.raw("<?xpacket begin=\"\uFEFF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n")
	b.raw(`<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
<dc:format>application/pdf</dc:format>
<dc:language><rdf:Bag><rdf:li>` + language + `</rdf:li></rdf:Bag></dc:language>
<pdf:Producer>` + producer + "</pdf:Producer>\n")
	b.raw(`<dc:title><rdf:Alt><rdf:li xml:lang="x-default">`).raw(escapeXML(j.Info.Title)).raw("</rdf:li></rdf:Alt></dc:title>\n")
	if j.Info.Author != "" {
		b.raw("<dc:creator><rdf:Seq><rdf:li>").raw(escapeXML(j.Info.Author)).raw("</rdf:li></rdf:Seq></dc:creator>\n")
	}
	if date := j.date("2006-01-02"); date != "" {
		b.raw("<xmp:CreateDate>" + date + "T12:00:00Z</xmp:CreateDate><xmp:ModifyDate>" + date + "T12:00:00Z</xmp:ModifyDate>\n")
	}
	b.raw("</rdf:Description>\n")
	if !j.Print {
		b.raw(archivalClaim).raw(accessibleClaim).raw(accessibleSchema)
	}
	b.raw("</rdf:RDF></x:xmpmeta>\n<?xpacket end=\"r\"?>")
	catalog.raw("/Metadata ").ref(j.out.stream("/Type/Metadata/Subtype/XML", b.data))
}

func escapeXML(s string) string {
	s = strings.ReplaceAll(s, "&", "&amp;")
	return strings.ReplaceAll(strings.ReplaceAll(s, "<", "&lt;"), ">", "&gt;")
}
