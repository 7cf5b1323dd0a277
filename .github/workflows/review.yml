# Shows what a pull request does to the contracts. docs/publishing.md explains it.
name: Review

on: pull_request

permissions:
  contents: read

jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    env:
      BASE: origin/${{ github.base_ref }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - name: Install docgen
        run: go install ./cmd/docgen

      - name: Check
        run: docgen check --format github
      - name: Summarise the changes
        run: docgen diff --base "$BASE" --format md >> "$GITHUB_STEP_SUMMARY"
      - name: Build the PDFs and the Word redline
        run: |
          docgen build --all
          docgen diff --base "$BASE" -o out/synopse.docx
          docgen list
      - uses: actions/upload-artifact@v4
        with:
          name: unterlagen
          path: out
