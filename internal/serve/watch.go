package serve

import (
	"context"
	"fmt"
	"hash/fnv"
	"io/fs"
	"os"
	"time"

	"docgen/internal/catalog"
)

// pollInterval is how often the folders are listed. Polling works alike on every system and on network drives,
// and whichever way an editor saves.
const pollInterval = 150 * time.Millisecond

// watch calls changed at once, and again whenever the folders have changed and come to rest.
func watch(ctx context.Context, folders []string, changed func(version string)) {
	built := versionOf(folders)
	changed(built)
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()
	for seen := built; ; {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		now := versionOf(folders)
		if now == seen && now != built {
			built = now
			changed(built)
		}
		seen = now
	}
}

// versionOf sums up the name, size and time of each file.
func versionOf(folders []string) string {
	hash := fnv.New64a()
	for _, folder := range folders {
		// What cannot be read is the build's to report.
		_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, _ error) error {
			switch {
			case entry == nil || name == ".":
			case catalog.IsLitter(entry.Name()) && entry.IsDir():
				return fs.SkipDir
			case !catalog.IsLitter(entry.Name()) && !entry.IsDir():
				if info, err := entry.Info(); err == nil {
					_, _ = fmt.Fprintln(hash, folder, name, info.Size(), info.Mode(), info.ModTime().UnixNano())
				}
			}
			return nil
		})
	}
	return fmt.Sprintf("%x", hash.Sum64())
}
