# shellcheck shell=bash
# FMPy, an independent implementation of FMI, which validates and runs the FMUs that the tests compile.
fmpy_home=${XDG_CACHE_HOME:-$HOME/.cache}/hotlap/fmpy
if [[ ! -x $fmpy_home/bin/python ]] && command -v micromamba >/dev/null; then
  micromamba create --quiet --yes --prefix "$fmpy_home" --channel conda-forge fmpy-base=0.3.20 >&2 || true
fi
if [[ -x $fmpy_home/bin/python ]]; then
  export HOTLAP_FMPY=$fmpy_home/bin/python
else
  echo "FMPy is missing, so FMUs will not be checked against it. Install micromamba, and it will be fetched." >&2
fi
