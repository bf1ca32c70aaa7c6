#!/usr/bin/env bash
# Builds what a release publishes into release/, from the committed dist/. Needs uv and npm.
set -euo pipefail
cd "$(dirname "$0")/.."

rm -rf release
mkdir release
# uv's default folder is dist/, which holds the bundle.
uv build --out-dir release/python
rm release/python/.gitignore
npm pack --pack-destination release
npm run extension
