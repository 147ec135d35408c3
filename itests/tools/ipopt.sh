# shellcheck shell=bash
# IPOPT, for the tests of the solver `ipopt` and of the minimum-time line: the system's, or else conda-forge's.
ipopt_home=${XDG_CACHE_HOME:-$HOME/.cache}/hotlap/ipopt
if [[ -z ${HOTLAP_IPOPT:-} ]] && ! PATH=$PATH:/sbin ldconfig -p 2>/dev/null | grep 'libipopt\.so' >/dev/null; then
  if [[ ! -e $ipopt_home/lib/libipopt.so ]] && command -v micromamba >/dev/null; then
    micromamba create --quiet --yes --prefix "$ipopt_home" --channel conda-forge ipopt >&2 || true
  fi
  if [[ -e $ipopt_home/lib/libipopt.so ]]; then
    export HOTLAP_IPOPT=$ipopt_home/lib/libipopt.so
    export LD_PRELOAD=$ipopt_home/lib/libstdc++.so.6
  else
    echo "IPOPT is missing, so its tests will be skipped. On Debian: sudo apt-get install coinor-libipopt1v5" >&2
  fi
fi
