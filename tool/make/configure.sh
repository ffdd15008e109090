#!/bin/sh
# Prints the compiler and linker flags for the libraries, as Makefile lines. If a library is
# missing it names the packages and fails. It installs nothing.
set -eu
CC=${CC:-cc}
CXX=${CXX:-c++}
modules='yaml-0.1 spirv-cross-c-shared'
# Homebrew on Apple silicon is in no folder that a compiler searches.
brew_cflags='' brew_libs=''
if brew=$(brew --prefix 2>/dev/null); then
    PKG_CONFIG_PATH=$brew/lib/pkgconfig:$brew/share/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
    export PKG_CONFIG_PATH
    brew_cflags=" -isystem $brew/include -isystem $brew/include/spirv_cross"
    brew_libs=" -L$brew/lib -Wl,-rpath,$brew/lib"
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

give_up() {
    cat >&2 <<END
shadegen cannot be built: $1 is missing. Install the packages:
  Debian, Ubuntu  apt install $DEBIAN_PACKAGES
                  (or run 'make demo', which does that)
  Fedora          dnf install gcc-c++ pkgconf libyaml-devel glslang-devel spirv-tools-devel spirv-cross-devel xxhash-devel libglvnd-devel stb-devel assimp-devel mimalloc-devel
  Homebrew        brew install pkgconf libyaml glslang spirv-tools spirv-cross xxhash mesa
                  (and put the headers of stb on CPPFLAGS)
END
    exit 1
}

# shellcheck disable=SC2086 # flags are lists of words
has_header() {
    echo "#include <$1>" | $CXX -x c++ -std=c++17 -E ${CPPFLAGS:-} $cflags - >/dev/null 2>&1
}

# shellcheck disable=SC2086
has_library() {
    echo 'int main(void) { return 0; }' | $CC -x c - -x none ${LDFLAGS:-} $libs "-l$1" -o "$scratch/a" >/dev/null 2>&1
}

command -v "${CC%% *}" >/dev/null || give_up 'a C compiler'
command -v "${CXX%% *}" >/dev/null || give_up 'a C++ compiler'
command -v pkg-config >/dev/null || give_up pkg-config
for module in $modules; do
    pkg-config --exists "$module" || give_up "$module"
done
# As system folders, so that the libraries' own warnings stay out of ours.
# shellcheck disable=SC2086
cflags="$(pkg-config --cflags $modules | sed 's/-I/-isystem /g') -isystem /usr/include/stb$brew_cflags"
# shellcheck disable=SC2086
libs="$(pkg-config --libs $modules)$brew_libs"

for header in glslang/Public/ResourceLimits.h xxhash.h stb_image.h assimp/cimport.h EGL/egl.h GL/glcorearb.h; do
    has_header "$header" || give_up "$header"
done
has_library SPIRV-Tools || give_up SPIRV-Tools

# glslang's .pc file is incomplete, and its set of libraries differs between releases.
glslang=
for library in SPIRV glslang-default-resource-limits glslang MachineIndependent GenericCodeGen \
    OSDependent OGLCompiler SPIRV-Tools-opt SPIRV-Tools; do
    if has_library "$library"; then glslang="$glslang -l$library"; fi
done

# Linked statically, SPIRV-Cross needs no indirect call for each of its small functions.
if has_library spirv-cross-c; then
    cross=$(printf ' -lspirv-cross-%s' c hlsl msl cpp reflect glsl core)
    libs=$(echo "$libs" | sed "s/-lspirv-cross-c-shared/$cross/")
fi

echo "LIBRARY_CFLAGS := $cflags"
echo "LIBRARY_LIBS := $glslang $libs -lm -ldl -pthread"
if has_library mimalloc; then echo 'ALLOCATOR_LIBS := -lmimalloc'; fi
