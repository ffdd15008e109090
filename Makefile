# make          builds build/shadegen
# make packages installs what the build needs
# make demo     installs what the build needs, builds, and generates materials/ into out/
# make test     installs what the tests need and runs them all
# make test-windows  does the same for the tests under Wine, with Microsoft's shader compilers
# make lint     checks formatting and runs the linters; `make format` fixes the formatting
# make bench    compares speed with the stock tools
# make fuzz     runs the fuzzers
# make dist     packs one-file builds for Linux and Windows
# make install, make uninstall, make deb
#
# config=sanitize or config=thread builds and tests under sanitizers, in a folder of its own.

config ?= release
BUILD := build$(if $(filter-out release,$(config)),/$(config))
PREFIX ?= /usr/local
PYTHON ?= /usr/bin/python3
MINGW := x86_64-w64-mingw32
JOBS := $(shell getconf _NPROCESSORS_ONLN)

BUILD_PACKAGES := gcc g++ libc6-dev pkgconf libyaml-dev glslang-dev spirv-tools \
    libspirv-cross-c-shared-dev libxxhash-dev libegl-dev libgl-dev libstb-dev libassimp-dev libmimalloc-dev
PREVIEW_PACKAGES := libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri fonts-dejavu-core libassimp5
TEST_PACKAGES := libcmocka-dev python3 python3-pytest python3-pytest-xdist python3-numpy \
    python3-yaml python3-jsonschema python3-opengl python3-pil python3-selenium libgles2 libopengl0 libepoxy-dev \
    glslang-tools glslc spirv-cross clang libvulkan-dev mesa-vulkan-drivers vulkan-validationlayers \
    chromium chromium-driver cmake ninja-build git dpkg-dev locales groff-base zsh lintian curl mono-mcs assimp-testmodels xvfb xauth
SOURCE_PACKAGES := dpkg-dev
WINDOWS_PACKAGES := g++-mingw-w64-x86-64-posix cmake ninja-build python3 zip $(SOURCE_PACKAGES)
WINE_PACKAGES := wine wine64 xvfb xauth unzip $(WINDOWS_PACKAGES)
LINT_PACKAGES := gcc-mingw-w64-x86-64-posix clang-format clang-tidy shellcheck flake8 eslint libcmocka-dev libvulkan-dev
BENCH_PACKAGES := python3 glslang-tools glslc spirv-cross linux-perf
FUZZ_PACKAGES := clang libclang-rt-dev

CFLAGS ?= -O2 -g
CXXFLAGS ?= $(CFLAGS)
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 $(if $(STRICT),-Werror)
C_WARNINGS := $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes -Wvla -Wno-missing-field-initializers
FLAGS_sanitize := -fsanitize=address,undefined -fno-sanitize-recover=all -DSHADEGEN_SANITIZE
FLAGS_thread := -fsanitize=thread -DSHADEGEN_SANITIZE
FLAGS_fuzz := $(FLAGS_sanitize) -fsanitize=fuzzer-no-link
PREPROCESS = -iquote tool -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE $(CPPFLAGS) $(LIBRARY_CFLAGS)
COMPILE_C = $(CC) -std=c11 $(PREPROCESS) $(C_WARNINGS) $(CFLAGS) $(FLAGS_$(config)) -pthread -MMD -MP
LINK = $(CXX) $(CXXFLAGS) $(FLAGS_$(config)) $(LDFLAGS)

PORTABLE_SOURCES := $(wildcard tool/*/*.c tool/*/*.cc)
SOURCES := $(PORTABLE_SOURCES) $(wildcard tool/system/posix/*.c)
GENERATED := templates.c dialects.c hosts.c build_id.c
TEMPLATES := $(shell find templates)
OBJECTS := $(SOURCES:%=$(BUILD)/%.o) $(addprefix $(BUILD)/,$(GENERATED:=.o))
LIBRARY_OBJECTS := $(filter-out %/main.c.o,$(OBJECTS))

.DELETE_ON_ERROR:
.PHONY: all packages demo clean
all: $(BUILD)/shadegen

# These goals install packages or need none, and only then call make again.
SET_UP_GOALS := packages demo test test-windows lint format bench fuzz dist dist-linux dist-windows clean uninstall
ifneq ($(filter-out $(SET_UP_GOALS),$(or $(MAKECMDGOALS),all)),)
include build/libraries.mk
endif

build/libraries.mk: tool/make/configure.sh
	@mkdir -p $(@D)
	@CC='$(CC)' CXX='$(CXX)' CPPFLAGS='$(CPPFLAGS)' LDFLAGS='$(LDFLAGS)' DEBIAN_PACKAGES='$(BUILD_PACKAGES)' $< > $@

# glslang and SPIRV-Cross allocate heavily; docs/performance.md has what mimalloc gains.
$(BUILD)/shadegen: $(OBJECTS) build/libraries.mk
	@echo "LINK $@"
	@$(LINK) $(OBJECTS) $(if $(FLAGS_$(config)),,$(ALLOCATOR_LIBS)) $(LIBRARY_LIBS) -o $@

$(BUILD)/%.c.o: %.c
	@mkdir -p $(@D)
	@echo "CC   $<"
	@$(COMPILE_C) -c $< -o $@

$(BUILD)/%.c.o: $(BUILD)/%.c
	@$(COMPILE_C) -c $< -o $@

# glslang is built without type information, which a sanitizer would otherwise look for.
$(BUILD)/%.cc.o: %.cc
	@mkdir -p $(@D)
	@echo "CXX  $<"
	@$(CXX) -std=c++17 -fno-rtti $(PREPROCESS) $(WARNINGS) $(CXXFLAGS) $(FLAGS_$(config)) -MMD -MP -c $< -o $@

$(BUILD)/templates.c: tool/make/embed.sh $(TEMPLATES)
	@mkdir -p $(@D)
	@$< templates template/templates.h BUILT_IN_TEMPLATE > $@

$(BUILD)/dialects.c: tool/make/embed.sh $(wildcard tool/project/dialects/*)
	@mkdir -p $(@D)
	@$< tool/project/dialects project/rules.h DIALECT_FILE > $@

$(BUILD)/hosts.c: tool/make/embed.sh $(wildcard tool/host/built_in/*)
	@mkdir -p $(@D)
	@$< tool/host/built_in host/host.h HOST_FILE > $@

$(BUILD)/build_id.c: $(SOURCES) $(wildcard tool/*/*.h tool/system/windows/*)
	@mkdir -p $(@D)
	@printf '#include "base/version.h"\nconst char BUILD_ID[] = "%s";\n' "$$(cat $(sort $^) | cksum)" > $@

packages:
	@tool/make/packages.sh $(BUILD_PACKAGES)

demo:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(PREVIEW_PACKAGES)
	@$(MAKE) --no-print-directory -j$(JOBS) all
	$(BUILD)/shadegen build materials -o out
	-$(BUILD)/shadegen preview materials -o out/preview.png
	$(BUILD)/shadegen preview materials -o out/gallery.html
	@echo
	@echo "The tool is $(BUILD)/shadegen. From materials/ it made, in out/:"
	@echo "  glsl/ hlsl/ metal/   a vertex and a fragment shader for each pass; start with glsl/plastic.base.frag"
	@echo "  unity/               shaders and materials to drop into a Unity project"
	@echo "  NAME.json            a manifest for each material: its blocks, slots and render state"
	@echo "  preview.png          all of them drawn, and gallery.html to turn and tweak them in a browser"

clean:
	rm -rf build out

-include tests/tests.mk
-include tool/package/package.mk
-include tool/package/dist.mk
-include $(OBJECTS:.o=.d)
