#!/usr/bin/env bash
# Fetches veraPDF, the PDF/A and PDF/UA validator, to .ci/cache/verapdf.jar. Needs Java and Maven.
set -euo pipefail

version=1.28.2
sha256=687d4d8bcfec48c9f7e931cf78ed061f1eeccfba55d4cdc000ba9b4d8aa46ce6
cache="$(cd "$(dirname "$0")/.." && pwd)/cache"
jar="$cache/verapdf.jar"

intact() { echo "$sha256  $1" | sha256sum --check --status 2>/dev/null; }

intact "$jar" && exit 0
mkdir -p "$cache"
cd "$cache"
mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy \
  -Dartifact="org.verapdf.apps:greenfield-apps:$version" -DoutputDirectory="$cache"
if ! intact "greenfield-apps-$version.jar"; then
  echo "veraPDF $version does not have the expected checksum" >&2
  exit 1
fi
mv "greenfield-apps-$version.jar" "$jar"
