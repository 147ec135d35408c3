# shellcheck shell=bash
# Gymnasium, whose own checker tests the environment.
gymnasium_home=${XDG_CACHE_HOME:-$HOME/.cache}/hotlap/gymnasium
if [[ ! -e $gymnasium_home/ready ]]; then
  rm -rf "$gymnasium_home"
  if command -v micromamba >/dev/null; then
    micromamba create --quiet --yes --prefix "$gymnasium_home" --channel conda-forge \
      python=3.12 gymnasium=1.2.3 numpy=2 pip >&2 && touch "$gymnasium_home/ready"
  else
    python3 -m venv "$gymnasium_home" && "$gymnasium_home/bin/pip" install --quiet \
      'gymnasium==1.2.3' 'numpy==2.*' >&2 && touch "$gymnasium_home/ready"
  fi
fi
if [[ ! -e $gymnasium_home/ready ]]; then
  echo "The tests need Gymnasium. Install micromamba, or on Debian: sudo apt-get install python3-venv" >&2
  exit 3
fi
export HOTLAP_GYMNASIUM=$gymnasium_home/bin
