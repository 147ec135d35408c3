# shellcheck shell=bash
# rosbags, a reader of ROS 2 recordings that shares no code with Hotlap or with Foxglove's.
rosbags_home=${XDG_CACHE_HOME:-$HOME/.cache}/hotlap/rosbags
if [[ ! -x $rosbags_home/bin/rosbags-convert ]] && command -v micromamba >/dev/null; then
  micromamba create --quiet --yes --prefix "$rosbags_home" --channel conda-forge rosbags=0.11.0 >&2 || true
fi
if [[ -x $rosbags_home/bin/rosbags-convert ]]; then
  export HOTLAP_ROSBAGS=$rosbags_home/bin
else
  echo "rosbags is missing, so recordings will not be checked against it. Install micromamba, and it will be fetched." >&2
fi
