#!/bin/sh
# Holds tool/ to the table in docs/architecture.md: a folder includes only from those above it, and
# only system/ has conditional code or the system's own headers.
set -eu
# shellcheck disable=SC2016 # these are awk's
find tool -name '*.[ch]' -o -name '*.cc' | sort | xargs awk '
function fail(why) { print FILENAME ":" FNR ": " why; failed = 1 }
FILENAME ~ /md$/ { if ($1 == "|" && $2 ~ /^`[a-z]+\/`$/) rank[substr($2, 2, length($2) - 3)] = FNR; next }
FNR == 1 { split(FILENAME, path, "/"); folder = path[2]; if (!rank[folder]) fail(folder "/ is not in the table") }
/^#include "/ { split($2, path, "[\"/]"); if (rank[path[2]] > rank[folder]) fail(folder "/ includes from " path[2] "/, below it") }
folder == "system" { next }
/^# *(if|elif)/ && !/^#ifndef SHADEGEN_[A-Z_]*_H$/ { fail("conditional code belongs in system/") }
/^#include (<(sys\/|unistd|fcntl|dirent|dlfcn|poll|pthread|signal|strings|windows)|"system\/[a-z]*\/)/ { fail("this belongs in system/") }
END { exit failed }' docs/architecture.md
