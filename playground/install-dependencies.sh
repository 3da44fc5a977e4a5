#!/bin/bash
# Installs the locked npm packages, unless they are already there.
set -euo pipefail
cd "$(dirname "$0")"
cmp -s package-lock.json node_modules/.installed-lock && exit

# Go's tools may be walking the repository. They must meet neither npm's passing folders nor the Go file that a package ships.
staging=$(mktemp -d)
trap 'rm -rf "$staging"' EXIT
cp .npmrc package.json package-lock.json "$staging"
(cd "$staging" && npm ci --loglevel=error --prefer-offline)
find "$staging" -type f -name '*.go' -delete
rm -rf node_modules
mv "$staging/node_modules" .
cp package-lock.json node_modules/.installed-lock
