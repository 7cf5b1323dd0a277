package mailing

import (
	"bytes"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render"
)

const batchPrefix = "druck-"

func batchStem(n int) string { return fmt.Sprintf("%s%05d", batchPrefix, n) }

// entry is a row on its way to a letter or to the reject file.
type entry struct {
	row input.Row
	// index counts the table's rows from 0.
	index    int
	customer *Customer
	restored bool
	fault    error
	// key is a digest of the values that the letter is made of.
	key    digest
	letter letter
}

// job is the rows of one file, or one row that is rejected as it is read.
type job struct {
	stem    string
	entries []entry
	done    chan struct{}

	// filled says that the file has a letter, and kept that it was there already.
	filled, kept bool
	seals        []digest
	err          error
}

// jobs reads the table, and yields this shard's part of it.
//
// A print file holds neighbouring rows, so shards take whole files in turn: by customer number, they could not make
// the files of the single run. For that, each of them reads every row.
func (r *run) jobs() iter.Seq[*job] {
	return func(yield func(*job) bool) {
		emit := func(stem string, entries ...entry) bool {
			return yield(&job{stem: stem, entries: entries, done: make(chan struct{})})
		}
		lines := map[digest]int32{}
		var batch []entry
		index, batches := -1, 0
		flush := func() bool {
			full := batch
			batch, batches = nil, batches+1
			return !r.Shard.owns(uint64(batches-1)) || emit(batchStem(batches), full...)
		}
		for row := range r.customers.rows {
			index++
			stem, err := fileStem(input.Plain(row.Get(r.customers.known["kundennummer"]).Text))
			id := identity(stem)
			own := r.Shard.owns(id.number())
			if !own && r.PerFile == 0 {
				continue
			}
			if first, seen := lines[id]; seen && err == nil {
				err = fmt.Errorf("kundennummer: duplicate of line %d", first)
			} else if err == nil {
				lines[id] = int32(row.Pos.Line)
			}
			more := true
			switch e := r.entry(row, index, err); {
			case e.fault != nil:
				more = !own || emit("", e)
			case r.PerFile == 0:
				more = emit(stem, e)
			default:
				if batch = append(batch, e); len(batch) == r.PerFile {
					more = flush()
				}
			}
			if !more {
				return
			}
		}
		if len(batch) > 0 {
			flush()
		}
	}
}

func (r *run) entry(row input.Row, index int, badNumber error) entry {
	e := entry{row: row, index: index, fault: badNumber}
	if badNumber != nil && row.Fault == nil {
		return e
	}
	e.customer, e.restored, e.fault = r.customer(r.customers, row)
	var values [][]byte
	for _, column := range r.customers.used {
		values = append(values, []byte(column), []byte(row.Get(r.customers.known[column]).Text))
	}
	e.key = digestOf(values...)
	return e
}

func (r *run) work(job *job) {
	defer close(job.done)
	if job.stem == "" {
		return
	}
	// A row that could not be set is tried again first: it owes the reject file a reason, and the file holds the others.
	r.set(job, func(e *entry) bool { return r.journal.has(e.key) })
	if job.kept = r.keep(job); !job.kept {
		r.set(job, func(e *entry) bool { return e.letter.pages == nil })
		r.cores <- struct{}{}
		job.err = r.onCore(func() error { return r.write(job) })
	}
	for i := range job.entries {
		e := &job.entries[i]
		if e.letter = (letter{}); e.fault != nil {
			job.seals = append(job.seals, e.key)
		}
	}
}

// onCore does a task for which a token of cores was taken, and gives the token back.
func (r *run) onCore(task func() error) (err error) {
	var crash diag.List
	defer func() {
		if <-r.cores; len(crash) > 0 {
			err = crash
		}
	}()
	defer diag.Recover(&crash)
	return task()
}

// set typesets the chosen rows of a job on all cores.
func (r *run) set(job *job, chosen func(*entry) bool) {
	var group sync.WaitGroup
	for i := range job.entries {
		e := &job.entries[i]
		if e.fault != nil || !chosen(e) {
			continue
		}
		r.cores <- struct{}{}
		one := func() {
			e.fault = r.onCore(func() (err error) {
				e.letter, err = r.typeset(e.customer)
				return err
			})
		}
		if i == len(job.entries)-1 {
			one()
		} else {
			group.Go(one)
		}
	}
	group.Wait()
}

// names gives a job's files: a print file comes with the list of its letters.
func (r *run) names(job *job) []string {
	if r.PerFile > 0 {
		return []string{job.stem + ".pdf", job.stem + ".csv"}
	}
	return []string{job.stem + ".pdf"}
}

func (j *job) seal(files [][]byte) digest {
	var keys []byte
	for _, e := range j.entries {
		if e.fault == nil {
			keys = append(keys, e.key[:]...)
		}
	}
	return digestOf(append(slices.Clone(files), keys)...)
}

// keep reports whether an earlier run left exactly the files that the job would write.
func (r *run) keep(job *job) bool {
	if len(r.journal.earlier) == 0 {
		return false
	}
	var files [][]byte
	for _, name := range r.names(job) {
		data, err := os.ReadFile(filepath.Join(r.folder.path, name))
		if err != nil {
			return false
		}
		files = append(files, data)
	}
	seal := job.seal(files)
	if job.filled = r.journal.has(seal); job.filled {
		job.seals = append(job.seals, seal)
	}
	return job.filled
}

func (r *run) write(job *job) error {
	var letters []*entry
	var pages []*render.Pages
	for i := range job.entries {
		if e := &job.entries[i]; e.fault == nil {
			letters, pages = append(letters, e), append(pages, e.letter.pages...)
		}
	}
	if len(letters) == 0 {
		return nil
	}
	forPress := r.PerFile > 0
	options := render.PDFOptions{Print: forPress, Letters: forPress, Pack: forPress, CropMarks: r.CropMarks}
	file, err := r.renderer.PDF(letters[0].letter.info, options, pages...)
	if err != nil {
		// A fault of a header or a field's value shows only now. Each letter is tried alone, to reject just its row.
		for _, e := range letters {
			_, e.fault = r.renderer.PDF(e.letter.info, options, e.letter.pages...)
		}
		if !slices.ContainsFunc(letters, func(e *entry) bool { return e.fault != nil }) {
			return fmt.Errorf("cannot make one file of the %d letters from line %d on", len(letters), letters[0].row.Pos.Line)
		}
		return r.write(job)
	}
	files := [][]byte{file.Data, nil}[:len(r.names(job))]
	if forPress {
		files[1] = contents(letters)
	}
	for i, name := range r.names(job) {
		if len(r.journal.earlier) > 0 {
			// Where case does not count, a file that is renamed over may keep its spelling, and then pass for a leftover.
			_ = os.Remove(filepath.Join(r.folder.path, name))
		}
		if err := r.folder.write(name, files[i]); err != nil {
			return err
		}
	}
	job.filled, job.seals = true, append(job.seals, job.seal(files))
	return nil
}

// contents tells the print shop where each letter starts, and how many sheets go into its envelope.
func contents(letters []*entry) []byte {
	list := bytes.NewBufferString("kundennummer;first_page;sheets\r\n")
	page := 1
	for _, e := range letters {
		sheets := e.letter.sheets()
		fmt.Fprintf(list, "%s;%d;%d\r\n", e.customer.Number, page, sheets)
		page += 2 * sheets
	}
	return list.Bytes()
}
