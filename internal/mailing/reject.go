package mailing

import (
	"bufio"
	"encoding/csv"
	"os"
	"strconv"
	"strings"

	"docgen/internal/input"
)

// rejectFile lists the rows that gave no document, as a German Excel opens it. It exists only if there are any.
type rejectFile struct {
	folder *folder
	header input.Row
	file   *os.File
	writer *csv.Writer
}

func (r *rejectFile) name() string { return rejectPrefix + r.folder.shard.suffix() + ".csv" }

func (r *rejectFile) add(row input.Row, why string) (err error) {
	if r.file == nil {
		if r.file, err = r.folder.create(); err != nil {
			return err
		}
		buffer := bufio.NewWriter(r.file)
		_, _ = buffer.WriteString("\ufeff") // an error stays in the buffer, which the CSV writer takes over
		r.writer = csv.NewWriter(buffer)
		r.writer.Comma, r.writer.UseCRLF = ';', true
		if err := r.writer.Write(guarded("line", "reason", r.header)); err != nil {
			return err
		}
	}
	cells := guarded(strconv.Itoa(row.Pos.Line), why, row)
	for len(cells) < 2+len(r.header.Cells) {
		cells = append(cells, "")
	}
	return r.writer.Write(cells)
}

func (r *rejectFile) finish() error {
	if r.file == nil {
		return nil
	}
	if r.writer.Flush(); r.writer.Error() != nil {
		return r.writer.Error()
	}
	return r.folder.publish(r.file, r.name())
}

func guarded(line, why string, row input.Row) []string {
	cells := []string{line, guard(why)}
	for _, cell := range row.Cells {
		cells = append(cells, guard(cell.Text))
	}
	return cells
}

// guard defuses a formula at the start of a cell, and wherever a program that expects another separator would start one.
func guard(cell string) string {
	var out strings.Builder
	for cell != "" {
		end := strings.IndexAny(cell, ",;\t\n") + 1
		if end == 0 {
			end = len(cell)
		}
		piece := cell[:end]
		if bare := strings.TrimLeft(piece, `" `); out.Len() > 0 {
			out.WriteString(piece[:len(piece)-len(bare)])
			piece = bare
		}
		out.WriteString(input.Guard(piece))
		cell = cell[end:]
	}
	return out.String()
}
