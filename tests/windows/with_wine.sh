#!/bin/sh
# Runs a command with a Wine of the tests' own under build/, and a display for its Direct3D.
set -eu
if [ -z "${WITH_WINE_HAS_DISPLAY:-}" ]; then
    export WITH_WINE_HAS_DISPLAY=1
    # About once in 1,500 starts, Linux would put the heap at an address that Wine needs.
    if setarch -R true 2>/dev/null; then exec setarch -R xvfb-run -a "$0" "$@"; fi
    exec xvfb-run -a "$0" "$@"
fi

WINEPREFIX=$(cd "$(dirname "$0")/../.." && pwd)/build/wine
# Microsoft's d3dcompiler in place of Wine's; no offer to download Mono or Gecko, and no debugger.
WINEDLLOVERRIDES='d3dcompiler_47=n;mscoree=;mshtml=;winemenubuilder.exe=;winedbg.exe='
export WINEPREFIX WINEDLLOVERRIDES WINEDEBUG=-all LC_ALL=C.UTF-8
# With no threads of its own, Mesa leaves none running when a process ends.
export LP_NUM_THREADS=0 MESA_SHADER_CACHE_DISABLE=true
mkdir -p "$WINEPREFIX"
# Started here, Wine's services hold no test's pipes open, and need not start again for each.
wineserver -p
trap 'wineserver -k; wineserver -w' EXIT
wineboot >/dev/null 2>&1
# Nor does its desktop, which stays for as long as some program uses it.
wine notepad >/dev/null 2>&1 &
"$@"
