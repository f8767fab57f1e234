#!/usr/bin/env bash
# Installs the committed package as a user would, from its tarball and from a git URL, with no install scripts and no
# compiler, then runs `init`, `run` and the exported functions. It needs a package registry, so it is not a test.
#   bench/install.sh [NODE [NPM_CLI]]    (an executable, and the npm-cli.js of another npm)
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
node=${1:-$(command -v node)}
npm=${2:-$(realpath "$(command -v npm)")}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git clone -q "$checkout" "$work/clone"
(cd "$work/clone" && ln -s "$checkout/node_modules" . && npm pack --silent --pack-destination "$work" >/dev/null && rm node_modules)
mkdir "$work/bin"
for tool in git sh env sed basename uname; do ln -s "$(command -v $tool)" "$work/bin"; done
ln -s "$node" "$work/bin/node"
printf '#!/bin/sh\nexec node "%s" "$@"\n' "$npm" >"$work/bin/npm"
chmod +x "$work/bin/npm"

for package in "$work"/schedario-*.tgz "git+file://$work/clone"; do
  cd "$(mktemp -d -p "$work")"
  echo '{}' >package.json
  (
    export PATH="$work/bin:$PWD/node_modules/.bin"
    npm_config_allow_git=all npm install --loglevel=error --ignore-scripts "$package" >/dev/null
    schedario init >/dev/null
    echo "members: [{ id: a, name: A, sources: [{ file: '$checkout/demo/exports/civica.mrc' }] }]" >schedario.yaml
    SCHEDARIO_WORKERS=2 schedario run >/dev/null 2>&1
    node --input-type=module -e '
      const catalogue = await (await import("schedario")).openCatalogue("dist");
      const { total } = await catalogue.search("rosa");
      if (total === 0) process.exit(1);'
    echo "Node $(node -v), npm $(npm -v), ${package##*/}: works"
  )
done
