# shellcheck shell=bash
# For the pit wall and the recordings: ESLint and tsc, a driver for Chromium, and Foxglove's own MCAP reader.
# Run this file by itself to lint only the JavaScript.
node_packages="@mcap/core@2.2.2 @foxglove/rosmsg@5.0.5 @foxglove/rosmsg2-serialization@3.1.0 fzstd@0.1.1 playwright-core@1.56.1 eslint@9.39.1 @eslint/js@9.39.1 globals@16.5.0 typescript@5.9.3 @types/node@20.19.25"
node_home=${XDG_CACHE_HOME:-$HOME/.cache}/hotlap/node-$(cksum <<<"$node_packages" | cut -d' ' -f1)
if [[ ! -f $node_home/installed ]] && command -v npm >/dev/null; then
  mkdir -p "$node_home"
  # shellcheck disable=SC2086 # one word a package
  npm install --prefix "$node_home" --silent --ignore-scripts --no-audit --no-fund $node_packages >&2 && touch "$node_home/installed" || true
fi
if [[ -f $node_home/installed ]]; then
  export HOTLAP_NODE_MODULES=$node_home/node_modules
else
  echo "The npm packages could not be installed, so the pit wall's page will not be checked. On Debian: sudo apt-get install npm" >&2
fi
if HOTLAP_CHROMIUM=${HOTLAP_CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome)}; then
  export HOTLAP_CHROMIUM
else
  echo "Chromium is missing, so the pit wall's page will not be driven. On Debian: sudo apt-get install chromium" >&2
fi

lint_javascript() {
  local bin=$HOTLAP_NODE_MODULES/.bin scripts=itests/src/test/js
  local strict=(--noEmit --allowJs --checkJs --strict --skipLibCheck --target es2022)
  NODE_PATH=$HOTLAP_NODE_MODULES "$bin/eslint" --config "$scripts/eslint.config.cjs" bundles/host/*/src/main/resources/page "$scripts" &&
    "$bin/tsc" --project "$scripts/pages.tsconfig.json" &&
    "$bin/tsc" "${strict[@]}" --module commonjs --baseUrl "$HOTLAP_NODE_MODULES" --typeRoots "$HOTLAP_NODE_MODULES/@types" \
      "$scripts"/{browser,count}.cjs
}
case $0 in *run-tests | *node.sh) if [[ -n ${HOTLAP_NODE_MODULES:-} ]]; then lint_javascript; fi ;; esac
