package compose

import (
	"testing"

	"docgen/schemas/schematest"
)

func TestSchemasAreInStep(t *testing.T) {
	schematest.InStep[themeFile](t, "theme.yaml")
	schematest.InStep[plan](t, "documents.yaml")
}
