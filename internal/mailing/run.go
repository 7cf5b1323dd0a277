package mailing

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

const (
	// MaxPerFile is the most letters that a print file may have. All of a file's letters are in memory at once.
	MaxPerFile = 2000
	// lettersAtOnce bounds the print files that are made side by side, however many cores there are.
	lettersAtOnce = 1000
	// queuedPerCore keeps every core busy while the oldest job is waited for.
	queuedPerCore = 8
)

// Options say where and how a run writes.
type Options struct {
	// Out is the folder above the run's own.
	Out   string
	Shard Shard
	// PerFile is the number of letters in a print file. Zero gives each customer a file.
	PerFile   int
	CropMarks bool
	// Inputs is a digest of the program and of the files that it reads. With another, no earlier file is kept.
	Inputs []byte
	// Progress, if not nil, is called after each file and each rejected row, always from the caller's goroutine.
	Progress func(Report)
}

// Report counts a run's rows. Read is always Written plus Rejected.
type Report struct {
	Read, Written, Rejected int
	// Kept is how many of Written an earlier run had finished.
	Kept int
	// Passed is how far the table has been worked through, with the rows of other shards.
	Passed int
	// Files counts the PDFs that hold Written, and Removed those of an earlier run that no longer belong here.
	Files, Removed int
	// Folder holds the files. RejectFile is empty if no row was rejected.
	Folder, RejectFile string
}

// run is the state of one pass over the customers.
type run struct {
	*Mailing
	Options
	customers *Customers
	folder    *folder
	journal   *journal
	// cores has a token for each letter that is being set.
	cores chan struct{}

	rejects  rejectFile
	report   Report
	restored tally
	// finished has the digest of each file's stem.
	finished map[digest]struct{}
}

// Folder gives the folder of a run. It lies apart from what build writes, which is meant for the public.
func (m *Mailing) Folder(options Options) string {
	name := m.document
	if options.PerFile > 0 {
		name += "-druck"
	}
	return filepath.Join(options.Out, "merge", m.edition.ID, m.edition.Day.ISO(), name)
}

// Run makes the document for every customer, in a folder that then holds this table's letters and no others.
// Rejected rows are in the report; the findings hold an error only if the run could not be finished.
func (m *Mailing) Run(customers *Customers, options Options) (Report, diag.List) {
	r := &run{
		Mailing: m, Options: options, customers: customers, finished: map[digest]struct{}{},
		cores: make(chan struct{}, runtime.GOMAXPROCS(0)),
	}
	r.report.Folder = m.Folder(options)
	err := r.start()
	if err == nil {
		err = errors.Join(r.stream(), r.journal.file.Close())
	}
	if err == nil {
		err = r.finish()
	}
	var findings diag.List
	if err != nil {
		findings = diag.From(anonymous(r.report.Folder, err))
	}
	if r.restored.count > 0 {
		findings.Add(diag.Warnf("postcode-restored", doc.Pos{File: customers.name}, "a postcode of four digits got its leading zero back, in %s", r.restored).
			WithHint("Excel drops it unless the column is text; an address abroad needs the column land"))
	}
	return r.report, findings
}

func (r *run) start() (err error) {
	if r.folder, err = openFolder(r.report.Folder, r.Shard); err != nil {
		return err
	}
	r.rejects = rejectFile{folder: r.folder, header: r.customers.table.Header}
	key := digestOf(r.Inputs, fmt.Append(nil, r.edition.ID, "/", r.document, "/", r.edition.Day.ISO(), "/", r.date.ISO(), "/", r.PerFile, r.CropMarks))
	path := filepath.Join(r.folder.state, journalName)
	var fresh bool
	if r.journal, fresh, err = openJournal(path, key); err != nil {
		return err
	}
	// Letters of other content go first, so that not even a killed run leaves two kinds side by side.
	if fresh {
		if r.report.Removed, err = removeIf(r.folder.path, r.owns); err != nil {
			return err
		}
	}
	if err := r.folder.writeJournal(r.journal.encode(r.journal.earlier)); err != nil {
		return err
	}
	r.journal.file, err = os.OpenFile(path, os.O_WRONLY|os.O_APPEND, ownerOnlyFile)
	return err
}

// stream works on jobs side by side, and records them in the table's order.
func (r *run) stream() (err error) {
	atOnce := queuedPerCore * cap(r.cores)
	if r.PerFile > 0 {
		atOnce = max(1, min(cap(r.cores), lettersAtOnce/r.PerFile))
	}
	queue, stop := make(chan *job, atOnce-1), make(chan struct{})
	// Workers live as long as the run, so that their stacks grow only once.
	todo := make(chan *job, atOnce)
	for range cap(r.cores) {
		go func() {
			for job := range todo {
				r.work(job)
			}
		}()
	}
	var crash diag.List
	go func() {
		defer close(queue)
		defer close(todo)
		defer diag.Recover(&crash)
		for job := range r.jobs() {
			select {
			case queue <- job:
				todo <- job
			case <-stop:
				return
			}
		}
	}()
	for job := range queue {
		if <-job.done; err != nil {
			continue
		}
		if err = r.record(job); err != nil {
			close(stop)
		}
	}
	return cmp.Or(err, crash.Err(), r.customers.table.Err())
}

func (r *run) record(job *job) error {
	if job.err != nil {
		return job.err
	}
	for _, e := range job.entries {
		r.report.Read++
		r.report.Passed = max(r.report.Passed, e.index+1)
		if e.fault != nil {
			if findings := diag.From(e.fault); findings[0].Rule == "internal" {
				return findings // no fault of the row
			}
			r.report.Rejected++
			if err := r.rejects.add(e.row, reason(e.fault, r.customers.name)); err != nil {
				return err
			}
			continue
		}
		if r.report.Written++; job.kept {
			r.report.Kept++
		}
		if e.restored {
			r.restored.add(e.row)
		}
	}
	if job.filled {
		r.report.Files++
		r.finished[digestOf([]byte(job.stem))] = struct{}{}
	}
	for _, seal := range job.seals {
		if err := r.journal.add(seal); err != nil {
			return err
		}
	}
	if r.Progress != nil {
		r.Progress(r.report)
	}
	return nil
}

// finish removes the files of customers who have left the table or are rejected now.
func (r *run) finish() error {
	removed, err := removeIf(r.folder.path, func(name string) bool {
		_, finished := r.finished[digestOf([]byte(strings.TrimSuffix(name, filepath.Ext(name))))]
		return !finished && r.owns(name)
	})
	if r.report.Removed += removed; err != nil {
		return err
	}
	if err := r.rejects.finish(); err != nil {
		return err
	}
	if r.report.Rejected > 0 {
		r.report.RejectFile = filepath.Join(r.folder.path, r.rejects.name())
	}
	slices.SortFunc(r.journal.current, compareDigests)
	return r.folder.writeJournal(r.journal.encode(r.journal.current))
}

// owns reports whether this shard could have written a file of that name.
func (r *run) owns(name string) bool {
	extension := filepath.Ext(name)
	stem := strings.TrimSuffix(name, extension)
	if r.PerFile > 0 {
		n, err := strconv.Atoi(strings.TrimPrefix(stem, batchPrefix))
		return (extension == ".pdf" || extension == ".csv") && err == nil && n > 0 && stem == batchStem(n) && r.Shard.owns(uint64(n-1))
	}
	valid, err := fileStem(stem)
	return extension == ".pdf" && err == nil && valid == stem && r.Shard.owns(identity(stem).number())
}

// tally counts rows, and remembers the lines of the first few.
type tally struct {
	count int
	lines []string
}

func (t *tally) add(row input.Row) {
	if t.count++; len(t.lines) < maxNamed {
		t.lines = append(t.lines, strconv.Itoa(row.Pos.Line))
	}
}

func (t tally) String() string {
	if t.count == 1 {
		return "line " + t.lines[0]
	}
	return "lines " + listed(t.lines, t.count)
}
