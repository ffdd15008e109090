#!/bin/sh
# Runs the shadegen on the path, or else builds one in pre-commit's clone of this repository.
set -eu
program=$(command -v shadegen || "$(dirname "$0")/provide.sh" '' '')
exec "$program" "$@"
