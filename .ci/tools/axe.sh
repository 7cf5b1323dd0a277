#!/usr/bin/env bash
# Installs axe-core, which checks web pages for accessibility in the browser tests.
set -euo pipefail
version=4.14.1
folder=$(cd "$(dirname "$0")/.." && pwd)/cache/axe
if ! grep -qs "\"version\": \"$version\"" "$folder/node_modules/axe-core/package.json"; then
  command -v npm >/dev/null || apt-get install -y -qq npm
  mkdir -p "$folder"
  npm install --prefix "$folder" --no-save --no-package-lock --no-audit --no-fund --ignore-scripts "axe-core@$version"
fi
