package pdf

import "sync"

// cache keeps what is costly to make and the same for many files. A value depends on its key alone, so a file's
// bytes do not depend on what the cache holds.
type cache[K comparable, V any] struct {
	// limit is the number of values at which the cache starts afresh, so that a long run's memory is bounded.
	limit  int
	mutex  sync.Mutex
	values map[K]func() (V, error)
}

// get makes a key's value once, even if several goroutines ask for it together.
func (c *cache[K, V]) get(key K, produce func() (V, error)) (V, error) {
	c.mutex.Lock()
	value, ok := c.values[key]
	if !ok {
		if c.values == nil || len(c.values) == c.limit {
			c.values = map[K]func() (V, error){}
		}
		value = sync.OnceValues(produce)
		c.values[key] = value
	}
	c.mutex.Unlock()
	return value()
}
