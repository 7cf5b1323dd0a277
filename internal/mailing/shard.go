package mailing

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const (
	maxShards       = 10_000
	maxNumberLength = 64
)

// Shard is one of several parts of a run. The zero value is the whole run.
type Shard struct {
	// index counts from 1.
	index, count int
}

// UnmarshalText reads I/N. Schedulers count from 0 or from 1, so 0/N is another name for N/N.
func (s *Shard) UnmarshalText(text []byte) error {
	left, right, _ := strings.Cut(string(text), "/")
	index, indexErr := strconv.Atoi(strings.TrimSpace(left))
	count, countErr := strconv.Atoi(strings.TrimSpace(right))
	if indexErr != nil || countErr != nil || count < 1 || count > maxShards || index < 0 || index > count {
		return fmt.Errorf("write I/N, such as 2/4, with N up to %d and I from 1 to N, or from 0 to N-1", maxShards)
	}
	if *s = (Shard{}); count > 1 {
		*s = Shard{(index+count-1)%count + 1, count}
	}
	return nil
}

// suffix tells the shard's own files from those of the others: "-2-of-4".
func (s Shard) suffix() string {
	if s.count == 0 {
		return ""
	}
	return fmt.Sprintf("-%d-of-%d", s.index, s.count)
}

// isSibling reports whether a suffix belongs to another shard of the same split.
func (s Shard) isSibling(suffix string) bool {
	return s.count > 0 && suffix != s.suffix() && strings.HasSuffix(suffix, "-of-"+strconv.Itoa(s.count))
}

func (s Shard) owns(n uint64) bool { return s.count == 0 || n%uint64(s.count) == uint64(s.index-1) }

// digest stands for a longer text in a sixteenth of the memory. It has no pointer for the collector to follow.
type digest [16]byte

func digestOf(parts ...[]byte) digest {
	hash := sha256.New()
	for _, part := range parts {
		hash.Write(binary.AppendUvarint(nil, uint64(len(part))))
		hash.Write(part)
	}
	return digest(hash.Sum(nil))
}

// identity is the same for names that are one file on Windows or macOS. So duplicates meet in one shard.
func identity(stem string) digest { return digestOf([]byte(strings.ToLower(stem))) }

func (d digest) number() uint64 { return binary.BigEndian.Uint64(d[:]) }

// fileStem gives a customer number as it names a file on any system. The stem serves as an identity even with an error.
func fileStem(number string) (string, error) {
	const plain = "0123456789abcdefghijklmnopqrstuvwxyz"
	stem := strings.NewReplacer("/", "_", " ", "_").Replace(number)
	lower := strings.ToLower(stem)
	device, _, _ := strings.Cut(lower, ".")
	switch {
	case stem == "":
		return stem, errors.New("kundennummer: the value is missing")
	case len(stem) > maxNumberLength:
		return stem, fmt.Errorf("kundennummer: the value is longer than the limit of %d characters", maxNumberLength)
	case len(lower) != len(stem) || strings.Trim(lower, plain+"._-") != "" || strings.Trim(stem, "._-") != stem || strings.Contains(stem, ".."):
		return stem, errors.New("kundennummer: this cannot name a file; use A to Z and digits, and between them . _ - / or a space")
	case slices.Contains([]string{"con", "prn", "aux", "nul"}, device),
		len(device) == 4 && (device[:3] == "com" || device[:3] == "lpt") && device[3] >= '0' && device[3] <= '9':
		return stem, errors.New("kundennummer: Windows reserves this name for a device")
	}
	return stem, nil
}
