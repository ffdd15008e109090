#!/bin/sh
# Cross-builds glslang, SPIRV-Cross and libyaml as static libraries for Windows.
# Usage: windows_libraries.sh SOURCES FOLDER, with the cross compilers in CC and CXX.
set -eu
sources=$(cd "$1" && pwd)
mkdir -p "$2/lib"
cd "$2"

build() {
    name=$1
    shift
    echo "LIB  $name for Windows"
    {
        cmake -G Ninja -S "$sources/$name" -B "$name" -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_BUILD_TYPE=None \
            -DCMAKE_C_FLAGS='-O2 -DNDEBUG' -DCMAKE_CXX_FLAGS='-O2 -DNDEBUG' -DCMAKE_INSTALL_PREFIX="$PWD" \
            -DCMAKE_INSTALL_LIBDIR=lib -DBUILD_TESTING=OFF "$@" && cmake --build "$name" --target install
    } > "$name.log" 2>&1 || { tail -n 40 "$name.log"; exit 1; }
}

build libyaml
build glslang -DENABLE_OPT=OFF -DENABLE_GLSLANG_BINARIES=OFF -DENABLE_SPVREMAPPER=OFF -DENABLE_CTEST=OFF -DBUILD_EXTERNAL=OFF
build spirv-cross -DSPIRV_CROSS_CLI=OFF -DSPIRV_CROSS_ENABLE_TESTS=OFF -DSPIRV_CROSS_ENABLE_CPP=OFF \
    -DSPIRV_CROSS_ENABLE_REFLECT=OFF -DSPIRV_CROSS_ENABLE_UTIL=OFF

# glslang builds this one only with its own programs.
$CXX -O2 -I "$sources/glslang" -c "$(find "$sources/glslang" -name ResourceLimits.cpp)" -o limits.o
$($CXX -print-prog-name=ar) rcs lib/libglslang-default-resource-limits.a limits.o
cp "$sources/glslang/glslang/Public/ResourceLimits.h" include/glslang/Public
