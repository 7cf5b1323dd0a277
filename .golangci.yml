version: "2"

run:
  build-tags: [proof]

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - forbidigo
    - gocognit
    - gocritic
    - intrange
    - misspell
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - wastedassign
  settings:
    gocognit:
      min-complexity: 30
    nolintlint:
      require-explanation: true
      require-specific: true
    misspell:
      mode: restricted # comments only: the strings are German
    forbidigo:
      forbid:
        - pattern: ^(time\.Now|time\.Since|os\.Getenv|os\.LookupEnv|os\.Environ)$
          msg: only cmd/docgen reads the clock or the environment
    depguard:
      rules:
        cli:
          files: ["!**/cmd/docgen/*.go"]
          deny: [{ pkg: github.com/alecthomas/kong, desc: only cmd/docgen knows flags }]
        fpdf:
          files: ["!**/render/internal/pdf/*.go"]
          deny: [{ pkg: codeberg.org/go-pdf/fpdf, desc: only render/internal/pdf paints pages }]
        excelize:
          files: ["!$test"]
          deny: [{ pkg: github.com/xuri/excelize, desc: internal/input reads Excel; excelize only writes the tests' workbooks }]
        yaml:
          files: ["!**/internal/input/*.go", "!**/schemas/schematest/*.go", "!$test"]
          deny: [{ pkg: go.yaml.in/yaml, desc: only internal/input reads YAML }]
        goldmark:
          files: ["!**/internal/markup/*.go"]
          deny: [{ pkg: github.com/yuin/goldmark, desc: only internal/markup reads Markdown }]
        sprig:
          files: ["!**/internal/compose/*.go"]
          deny: [{ pkg: github.com/Masterminds/sprig, desc: only internal/compose runs content templates }]
        pages-know-no-energy:
          files: ["**/render/**", "!$test"]
          deny: [{ pkg: docgen/internal, desc: render knows nothing of energy contracts }]
        content-knows-no-pages:
          files: ["**/internal/{diag,input,tariff,catalog,sentence,citation,markup,compose,check}/*.go", "!$test"]
          deny: [{ pkg: docgen/render$, desc: "this half knows the document tree, not pages" }]
  exclusions:
    rules:
      - path: (^cmd/docgen/|^bench/|_test\.go$)
        linters: [forbidigo]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

formatters:
  enable: [gofmt]
