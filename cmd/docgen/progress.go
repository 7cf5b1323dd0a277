package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/term"

	"docgen/internal/mailing"
)

const (
	redrawEvery = 200 * time.Millisecond
	// rateWindow is how many redraws the rate looks back, so that the quick start of a resumed run is soon forgotten.
	rateWindow = 25
	barWidth   = 20
)

// progressBar shows a mailing's progress in one line of a terminal.
type progressBar struct {
	out io.Writer
	now func() time.Time
	// total is the number of the table's rows, and 0 while they are being counted.
	total   atomic.Int64
	samples []progressSample
	// width is that of the line on the screen.
	width int
}

type progressSample struct {
	at     time.Time
	report mailing.Report
}

// newProgressBar gives nil unless out is a terminal.
func newProgressBar(out io.Writer) *progressBar {
	if file, ok := out.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return nil
	}
	return &progressBar{out: out, now: time.Now, samples: []progressSample{{at: time.Now()}}}
}

func (b *progressBar) update(report mailing.Report) {
	now := b.now()
	if now.Sub(b.samples[len(b.samples)-1].at) < redrawEvery {
		return
	}
	b.samples = append(b.samples[max(0, len(b.samples)-rateWindow):], progressSample{now, report})
	then, span := b.samples[0].report, now.Sub(b.samples[0].at)
	line := fmt.Sprintf("%d written  %.0f/s", report.Written, float64(report.Written-then.Written)/span.Seconds())
	if total := int(b.total.Load()); total >= report.Passed && report.Passed > then.Passed {
		filled := barWidth * report.Passed / total
		left := time.Duration(float64(span) * float64(total-report.Passed) / float64(report.Passed-then.Passed))
		line = fmt.Sprintf("[%s%s] %3d%%  %s  %s left", strings.Repeat("#", filled), strings.Repeat("-", barWidth-filled),
			100*report.Passed/total, line, left.Round(time.Second))
	}
	b.draw(line)
}

// draw overwrites the line with spaces, which needs no escape codes.
func (b *progressBar) draw(line string) {
	_, _ = fmt.Fprintf(b.out, "\r%-*s\r", b.width, line)
	b.width = len(line)
}

func (b *progressBar) clear() {
	if b != nil {
		b.draw("")
	}
}
