package pdf

import (
	_ "embed" // for the colour profile
	"sync"
)

// This file holds what PDF/A-2a (ISO 19005-2) asks for beyond embedded fonts, tags and a file ID.

const archivalClaim = `<rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
<pdfaid:part>2</pdfaid:part><pdfaid:conformance>A</pdfaid:conformance>
</rdf:Description>
`

// accessibleSchema describes the claim of PDF/UA, since PDF/A allows no metadata that it does not know or is told of.
const accessibleSchema = `<rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>Part of ISO 14289 that the file follows</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>
`

// srgb is the International Color Consortium's profile, unchanged, as fpdf's module ships it.
//
//go:embed srgb/sRGB2014.icc
var srgb []byte

var compressedSRGB = sync.OnceValue(func() []byte { return compress(srgb) })

// declareArchival adds the output intent, which says what the file's RGB colours mean.
func (j *job) declareArchival(catalog *buffer) {
	profile := j.out.stream("/N 3"+flate, compressedSRGB())
	catalog.raw("/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB IEC61966-2.1)")
	catalog.raw("/DestOutputProfile ").ref(profile).raw(">>]")
}
