package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// headroom is the least by which the heap grows between two collections. Go's own, 4 MiB, has one build collect five
// times, and a mailing every few letters.
const headroom = 64 << 20

// tuneMemory leaves the collector alone if the user has set it.
func tuneMemory() {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(-1)
	useHugePages(headroom)
	paceCollector()
}

// paceCollector lets the heap grow by headroom, or by as much as is in use, and renews that after each collection.
func paceCollector() {
	const least = 4 << 20 // Go scales this floor by the percentage too
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	inUse := int(max(live[0].Value.Uint64(), least))
	debug.SetGCPercent(max(100, 100*(headroom>>10)/(inUse>>10)))
	runtime.AddCleanup(new(*int), func(struct{}) { paceCollector() }, struct{}{})
}
