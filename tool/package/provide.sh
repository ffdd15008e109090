#!/bin/sh
# Prints the path of a shadegen to run: the one in ARCHIVE, a path or a URL, unpacked into FOLDER; or
# with an empty ARCHIVE, one built from this source. Usage: provide.sh ARCHIVE FOLDER
set -eu
source=$(cd "$(dirname "$0")/../.." && pwd)
archive=$1
if [ -z "$archive" ]; then
    make -s -C "$source" -j"$(getconf _NPROCESSORS_ONLN)" all >&2
    echo "$source/build/shadegen"
    exit
fi

mkdir -p "$2"
folder=$(mktemp -d "$(cd "$2" && pwd)/shadegen.XXXXXX")
case $archive in
*://*)
    curl --fail --silent --show-error --location --retry 3 -o "$folder/archive" "$archive"
    archive=$folder/archive
    ;;
esac
[ -f "$archive" ] || { echo "The archive '$archive' does not exist." >&2; exit 2; }
if [ "$(head -c 2 "$archive")" = PK ]; then unzip -q "$archive" -d "$folder"; else tar -xzf - -C "$folder" < "$archive"; fi
for program in "$folder"/*/shadegen "$folder"/*/shadegen.exe; do
    if [ -f "$program" ]; then echo "$program" && exit; fi
done
echo "The archive '$1' holds no shadegen; 'make dist' writes one that does." >&2
exit 2
