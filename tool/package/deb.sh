#!/bin/sh
# Packs what is installed in FOLDER/debian/shadegen as a .deb beside FOLDER.
# Usage: deb.sh FOLDER VERSION 'RECOMMENDED PACKAGES'
set -eu
cd "$1"
root=debian/shadegen
strip $root/usr/bin/shadegen
gzip -9n $root/usr/share/man/man1/shadegen.1
maintainer="${DEBFULLNAME:-The shadegen project} <${DEBEMAIL:-shadegen@example.org}>"
printf 'shadegen (%s) unstable; urgency=medium\n\n  * Built from source. Git holds the history.\n\n -- %s  %s\n' \
    "$2" "$maintainer" "$(date -R -u -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")" | gzip -9n > $root/usr/share/doc/shadegen/changelog.gz
chmod 644 $root/usr/share/doc/shadegen/changelog.gz
install -d $root/DEBIAN
printf 'Source: shadegen\n\nPackage: shadegen\nArchitecture: any\n' > debian/control

# The libraries that were linked decide, so the package fits the release that it is built on.
depends=$(dpkg-shlibdeps -O $root/usr/bin/shadegen | sed 's/^shlibs:Depends=//')
[ -n "$depends" ]
cat > $root/DEBIAN/control <<END
Package: shadegen
Version: $2
Architecture: $(dpkg --print-architecture)
Maintainer: $maintainer
Installed-Size: $(du -sk $root/usr | cut -f 1)
Depends: $depends
Recommends: $(echo "$3" | sed 's/ /, /g')
Section: devel
Priority: optional
Description: Phong and Blinn-Phong shader generator
 Turns short YAML materials into validated GLSL, SPIR-V, HLSL, Metal and Unity
 shaders, and validates and cross-compiles hand-written GLSL.
END
dpkg-deb --root-owner-group -Zgzip --build $root ..
