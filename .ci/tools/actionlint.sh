#!/usr/bin/env bash
# Installs actionlint, which checks the GitHub workflows, to .ci/cache/bin.
set -euo pipefail
version=v1.7.12
bin=$(cd "$(dirname "$0")/.." && pwd)/cache/bin
if ! "$bin/actionlint" -version 2>/dev/null | grep -qx "$version"; then
  GOBIN=$bin go install "github.com/rhysd/actionlint/cmd/actionlint@$version"
fi
