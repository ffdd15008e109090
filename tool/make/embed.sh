#!/bin/sh
# Prints a C file that holds every file under a folder, as NAMES and NAME_COUNT.
# Usage: embed.sh FOLDER HEADER NAME
set -eu
cd "$1"
names=$(find . -type f ! -name '.*' ! -name '*~' | sed 's|^\./||' | LC_ALL=C sort)

echo "#include \"$2\""
number=0
for name in $names; do
    echo "static const unsigned char file_${number}[] = {"
    od -An -v -tu1 "$name" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
    number=$((number + 1))
done

echo "const Source ${3}S[] = {"
number=0
for name in $names; do
    echo "{.path = \"$name\", .text = {(const char *)file_$number, sizeof file_$number - 1}, .built_in = true},"
    number=$((number + 1))
done
echo '};'
echo "const size_t ${3}_COUNT = $number;"
