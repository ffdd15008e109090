#!/bin/sh
# Packs a program with its files, and the licences of the Debian packages that are linked into it.
# Usage: archive.sh ARCHIVE PROGRAM 'PACKAGES' FILE...
set -eu
archive=$PWD/$1 program=$2 packages=$3
shift 3
name=$(basename "$(basename "$archive" .zip)" .tar.gz)
folder=$(dirname "$program")/$name
rm -rf "$folder" "$archive"
mkdir -p "$folder/licenses"
cp "$program" "$folder"
for file in "$@"; do
    case $file in
    *.cmake) to=$folder/cmake ;;
    *.cs) to=$folder/Editor ;;
    build/*) to=$folder ;;
    *) to=$folder/$(dirname "$file") ;;
    esac
    mkdir -p "$to"
    cp "$file" "$to"
done

# The compiler's own runtime is linked in too.
for package in $packages gcc; do
    notice=/usr/share/doc/$package/copyright
    [ "$package" != gcc ] || notice=/usr/share/doc/libgcc-s1/copyright
    cp "$notice" "$folder/licenses/${package%-dev}.txt"
done
# Debian's notices point to these rather than repeat them.
grep -oh '/usr/share/common-licenses/[A-Za-z0-9.-]*[A-Za-z0-9]' "$folder"/licenses/* | sort -u | while read -r text; do
    [ ! -f "$text" ] || cp "$text" "$folder/licenses"
done

cd "$folder/.."
case $archive in
*.zip) zip -qrX9 "$archive" "$name" ;;
*) tar --sort=name --owner=0 --group=0 --numeric-owner -czf "$archive" "$name" ;;
esac
echo "Wrote $archive"
