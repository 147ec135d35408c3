# shellcheck shell=bash
# Python with onnx and NumPy, for the tests that export models, and ruff and mypy for all of the project's Python.
# Run this file by itself to lint only the Python.
python_home=${XDG_CACHE_HOME:-$HOME/.cache}/hotlap/python
if [[ ! -e $python_home/ready ]]; then
  rm -rf "$python_home"
  if command -v micromamba >/dev/null; then
    micromamba create --quiet --yes --prefix "$python_home" --channel conda-forge \
      python=3.12 onnx=1.21 numpy=2 ruff=0.16 mypy=1.20 >&2 && touch "$python_home/ready"
  else
    python3 -m venv "$python_home" && "$python_home/bin/pip" install --quiet \
      'onnx==1.21.*' 'numpy==2.*' 'ruff==0.16.*' 'mypy==1.20.*' >&2 && touch "$python_home/ready"
  fi
fi
if [[ ! -e $python_home/ready ]]; then
  echo "The tests need onnx, ruff and mypy. Install micromamba, or on Debian: sudo apt-get install python3-venv" >&2
  exit 3
fi
export HOTLAP_PYTHON=$python_home/bin/python

# Each folder is a program of its own, whose modules import each other by their bare names.
# The package for strategies is partly generated, so SdkLintIT has mypy check it after the build.
lint_python() {
  local folder
  "$python_home/bin/ruff" check --quiet . && "$python_home/bin/ruff" format --quiet --diff . || return
  for folder in $(find . \( -name target -o -name node_modules -o -name process-host -o -name process_plugins -o -name gym_checks \) -prune -o -name '*.py' -exec dirname {} \; | sort -u); do
    "$python_home/bin/mypy" --cache-dir target/mypy --no-error-summary --ignore-missing-imports \
      --disallow-untyped-defs "$folder"/*.py || return
  done
}
case $0 in *run-tests | *python.sh) lint_python ;; esac
