#!/bin/sh
# Unpacks Debian's source of each package as FOLDER/PACKAGE. The system's own lists stay as they are.
# Usage: sources.sh FOLDER PACKAGE...
set -eu
mkdir -p "$1/apt/lists/partial" "$1/apt/parts"
cd "$1"
shift

own_apt() {
    apt-get -qq -o "Dir::Etc::SourceList=$PWD/apt/sources.list" -o "Dir::Etc::SourceParts=$PWD/apt/parts" \
        -o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::Cache=$PWD/apt" -o APT::Sandbox::User= "$@"
}

if [ ! -s apt/sources.list ]; then
    # shellcheck disable=SC2016 # these are apt's own variables
    apt-get indextargets --no-release-info --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Identifier: Packages' |
        grep -E " $(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release) main\$" | sort -u > apt/sources.list
    own_apt update || { rm apt/sources.list; exit 1; }
fi

for package in "$@"; do
    [ ! -d "$package" ] || continue
    own_apt source --download-only --only-source "$package"
    rm -rf unpacking
    dpkg-source -q --no-check -x "$package"_*.dsc unpacking 2>/dev/null
    mv unpacking "$package"
    rm "$package"_*
done
