package pdf

import (
	"bytes"
	"errors"
	"strconv"
)

// pageContents takes the content streams out of an uncompressed file of fpdf's, where they are the first streams.
// Each is skipped by its length, so nothing on a page can pass for the start of another.
func pageContents(painted []byte, count int) ([][]byte, error) {
	contents := make([][]byte, count)
	for i := range contents {
		_, rest, _ := bytes.Cut(painted, []byte(" obj\n<</Length "))
		digits, rest, _ := bytes.Cut(rest, []byte(">>\nstream\n"))
		length, err := strconv.Atoi(string(digits))
		if err != nil || length < 0 || length > len(rest) || !bytes.HasPrefix(rest[length:], []byte("\nendstream")) {
			return nil, errors.New("fpdf wrote a page in a form that the finishing step does not know")
		}
		contents[i], painted = rest[:length], rest[length:]
	}
	return contents, nil
}

// finish writes everything around the pages' content, and gives the file. Each step adds its entries to the catalog.
func (j *job) finish() []byte {
	catalog := new(buffer).raw("<</Type/Catalog")
	j.writePages(catalog)
	j.writeResources()
	j.writeMetadata(catalog)
	if j.Print {
		j.declarePrint(catalog)
	} else {
		j.writeForm(catalog)
		j.writeOutline(catalog)
		j.writeDestinations(catalog)
		j.declareArchival(catalog)
		j.declareAccessible(catalog)
	}
	root, b := j.out.add()
	b.bytes(catalog.data).raw(">>")
	return j.out.close(root, j.writeInfo())
}

func (j *job) writePages(catalog *buffer) {
	parent := j.out.reserve()
	kids := make([]ref, len(j.pages))
	for i, page := range j.pages {
		kids[i] = page.ref
		b := j.out.object(page.ref).raw("<</Type/Page/Parent ").ref(parent)
		b.raw("/Resources ").ref(j.resources).raw("/Contents ").ref(page.content)
		if j.Print {
			printBoxes(b, page, j.CropMarks)
		} else {
			b.raw("/MediaBox[0 0 ").real(page.width, page.height).raw("]")
		}
		if len(page.annotations) > 0 {
			b.raw("/Annots").refs(page.annotations)
		}
		if j.tagged() {
			b.raw("/Tabs/S/StructParents ").int(i)
		}
		b.raw(">>")
	}
	j.out.object(parent).raw("<</Type/Pages/Count ").int(len(kids)).raw("/Kids").refs(kids).raw(">>")
	catalog.raw("/Pages ").ref(parent)
}

func (j *job) writeResources() {
	resources := new(buffer).raw("<</Font<<")
	for _, face := range j.fonts {
		resources.name(face.resource).ref(j.writeFont(face))
	}
	resources.raw(">>/XObject<<")
	for i, picture := range j.images.pictures {
		resources.raw("/I").int(i).ref(j.writeImage(picture))
	}
	resources.raw(">>")
	if j.Print && j.CropMarks {
		resources.raw(registrationResource)
	}
	j.out.object(j.resources).bytes(resources.data).raw(">>")
}
