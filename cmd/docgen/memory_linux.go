package main

import (
	"runtime"
	"syscall"
)

// useHugePages asks for the first bytes of the heap to come in pages of 2 MiB. In pages of 4 KiB, the kernel takes a
// fifth of a short run to hand them out. Go cannot advise on its heap, so this advises on a block and frees it for reuse.
func useHugePages(bytes int) {
	_ = syscall.Madvise(make([]byte, bytes), syscall.MADV_HUGEPAGE) // mere advice
	runtime.GC()
}
