#!/usr/bin/env bash
# Installs code-server without the native modules of its terminal and keyboard, which the tests do not use.
set -euo pipefail
cd "$(dirname "$0")"
quietly=(--ignore-scripts --no-audit --no-fund --loglevel=error)
vscode=node_modules/code-server/lib/vscode

npm ci "${quietly[@]}"
(cd $vscode && npm install --omit=dev "${quietly[@]}" && ln -s node_modules node_modules.asar)
(cd $vscode/extensions && npm install --omit=dev "${quietly[@]}")
# From source and against this Node's own headers, so that nothing is fetched from outside the registry.
npm_config_nodedir=$(node -p 'path.resolve(process.execPath, "../..")') npm_config_build_from_source=true \
  npm rebuild argon2 --loglevel=error
