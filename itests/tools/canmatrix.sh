# shellcheck shell=bash
# The system's Python with canmatrix, an independent reader of DBC files.
if /usr/bin/python3 -c 'import importlib.util, sys; sys.exit(not importlib.util.find_spec("canmatrix"))' 2>/dev/null; then
  export HOTLAP_CANMATRIX=/usr/bin/python3
else
  echo "canmatrix is missing, so the CAN codec will not be checked against it. On Debian: sudo apt-get install python3-canmatrix" >&2
fi
