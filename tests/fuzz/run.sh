#!/bin/sh
# Runs each fuzzer from the seeds. What it finds stays in FOLDER.
# Usage: run.sh FOLDER SECONDS [NAME...]
set -eu
seeds=$(cd "$(dirname "$0")/seeds" && pwd)
folder=$(cd "$1" && pwd)
seconds=$2
shift 2
[ $# -gt 0 ] || set -- material project host template mtl shader shaderlab
for name in "$@"; do
    mkdir -p "$folder/corpus_$name" "$folder/empty"
    echo "Fuzzing $name for $seconds seconds"
    # From an empty folder, so that `extends` and #include find nothing beside the input.
    (cd "$folder/empty" && "../fuzz_$name" -max_total_time="$seconds" -max_len=2048 -timeout=20 -verbosity=0 \
        -print_final_stats=1 -artifact_prefix="$folder/$name-" "../corpus_$name" "$seeds/$name")
done
