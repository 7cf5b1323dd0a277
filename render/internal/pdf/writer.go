package pdf

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"slices"
	"sync"

	"github.com/klauspost/compress/zlib"
)

const (
	// header has a comment of bytes above 127, which tells programs that the file is binary.
	header = "%PDF-1.7\n%\xE2\xE3\xCF\xD3\n"
	// objectsPerStream bounds what a viewer must unpack to get at one object.
	objectsPerStream = 1000
	// compressionLevel is the best of the levels that find matches in a single pass.
	compressionLevel = 5
	flate            = "/Filter/FlateDecode"
)

// writer numbers objects and joins them into a file. Objects other than streams go into compressed object streams,
// since a structure tree is thousands of small, similar ones.
type writer struct {
	file buffer
	// entries is the cross-reference table.
	entries []entry
	// pending holds the objects for the next object stream, and index their numbers and offsets.
	pending, index buffer
	waiting        []ref
	// Room that one page after another, and one file after another, works in.
	operators []byte
	tree      tree
	painted   bytes.Buffer
}

// entry says where an object is: at an offset of the file, or at an index of an object stream.
type entry struct {
	stream ref
	at     int
}

// A writer's buffers and a compressor's tables cost more to allocate than a letter costs to write.
var writers, compressors sync.Pool

func newWriter() *writer {
	w, ok := writers.Get().(*writer)
	if !ok {
		const usualSize = 96 << 10 // of a file, and of a page of small print
		w = new(writer)
		w.file.data, w.pending.data, w.operators = make([]byte, 0, usualSize), make([]byte, 0, usualSize), make([]byte, 0, usualSize)
	}
	w.file.data, w.pending.data, w.index.data = w.file.data[:0], w.pending.data[:0], w.index.data[:0]
	w.entries, w.waiting = append(w.entries[:0], entry{}), w.waiting[:0]
	w.tree.reset()
	w.file.raw(header)
	return w
}

func (w *writer) release() { writers.Put(w) }

// reserve gives a number to an object that is written later.
func (w *writer) reserve() ref {
	w.entries = append(w.entries, entry{})
	return ref(len(w.entries) - 1)
}

// object starts a reserved object. The caller completes it before starting another.
func (w *writer) object(r ref) *buffer {
	if len(w.waiting) == objectsPerStream {
		w.flush()
	}
	w.waiting = append(w.waiting, r)
	w.pending.raw("\n")
	w.index.int(int(r)).int(len(w.pending.data))
	return &w.pending
}

// add starts a new object.
func (w *writer) add() (ref, *buffer) {
	r := w.reserve()
	return r, w.object(r)
}

// stream adds a stream whose dictionary has the given entries and the length.
func (w *writer) stream(entries string, data []byte) ref {
	r := w.reserve()
	w.streamAt(r, entries, data)
	return r
}

func (w *writer) streamAt(r ref, entries string, data []byte) {
	w.entries[r] = entry{at: len(w.file.data)}
	w.file.int(int(r)).raw("0 obj\n<<").raw(entries).raw("/Length ").int(len(data)).raw(">>\nstream\n")
	w.file.bytes(data).raw("\nendstream\nendobj\n")
}

func (w *writer) flush() {
	var entries buffer
	entries.raw("/Type/ObjStm/N ").int(len(w.waiting)).raw("/First ").int(len(w.index.data)).raw(flate)
	stream := w.stream(string(entries.data), compressOnce(w.index.data, w.pending.raw("\n").data))
	for i, r := range w.waiting {
		w.entries[r] = entry{stream: stream, at: i}
	}
	w.pending.data, w.index.data, w.waiting = w.pending.data[:0], w.index.data[:0], w.waiting[:0]
}

// close adds the cross-reference stream, with an ID that is a hash of all that precedes it, and gives the file.
func (w *writer) close(catalog, info ref) []byte {
	w.flush()
	sum := sha256.Sum256(w.file.data)
	id := "<" + hex.EncodeToString(sum[:16]) + ">"

	self, start := w.reserve(), len(w.file.data)
	w.entries[self].at = start
	table := append(make([]byte, 0, 7*len(w.entries)), 0, 0, 0, 0, 0, 0xFF, 0xFF)
	for _, e := range w.entries[1:] {
		kind, first, second := byte(1), e.at, 0
		if e.stream != 0 {
			kind, first, second = 2, int(e.stream), e.at
		}
		table = binary.BigEndian.AppendUint32(append(table, kind), uint32(first))
		table = binary.BigEndian.AppendUint16(table, uint16(second))
	}
	var entries buffer
	entries.raw("/Type/XRef/W[1 4 2]/Size ").int(len(w.entries)).raw("/Root ").ref(catalog).raw("/Info ").ref(info)
	entries.raw("/ID[" + id + id + "]" + flate + "/DecodeParms<</Predictor 12/Columns 7>>")
	w.streamAt(self, string(entries.data), compress(differences(table, 7)))
	w.file.raw("startxref\n").int(start)
	return slices.Concat(bytes.TrimSpace(w.file.data), []byte("\n%%EOF\n"))
}

// differences applies PNG's filter "Up" to a table's rows. Neighbours differ so little that they then deflate to almost nothing.
func differences(table []byte, width int) []byte {
	const up = 2
	out, above := make([]byte, 0, len(table)+len(table)/width), make([]byte, width)
	for row := range slices.Chunk(table, width) {
		out = append(out, up)
		for i, b := range row {
			out = append(out, b-above[i])
		}
		above = row
	}
	return out
}

// deflated has recent streams by their digest. The letters of a mailing share their structure tree, and
// editions most of their pages.
var deflated = cache[[sha256.Size]byte, []byte]{limit: 256}

// compressOnce joins and deflates data, unless another file has had the same. Nobody may change the result.
func compressOnce(data ...[]byte) []byte {
	digest := sha256.New()
	for _, chunk := range data {
		digest.Write(chunk)
	}
	compressed, _ := deflated.get([sha256.Size]byte(digest.Sum(nil)), func() ([]byte, error) { return compress(data...), nil })
	return compressed
}

// compress joins and deflates data.
func compress(data ...[]byte) []byte {
	out := new(bytes.Buffer)
	out.Grow(len(data[len(data)-1]) / 4)
	z, ok := compressors.Get().(*zlib.Writer)
	if ok {
		z.Reset(out)
	} else {
		z, _ = zlib.NewWriterLevel(out, compressionLevel) // fails for an unknown level only
	}
	for _, chunk := range data {
		_, _ = z.Write(chunk) // a bytes.Buffer takes everything
	}
	_ = z.Close()
	compressors.Put(z)
	return out.Bytes()
}
