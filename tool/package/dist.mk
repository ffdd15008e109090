# make dist: a build for Linux that needs only the C library, and one for Windows, each in an archive.

LINUX_NAME = shadegen-$(VERSION)-linux-$(shell uname -m)
WINDOWS_NAME = shadegen-$(VERSION)-windows-x86_64
ARCHIVED = README.md LICENSE examples/three/shadegen.js $(wildcard examples/unity/Editor/*.cs) $(wildcard docs/*) $(LIBRARY_FILES) tool/package/shadegen-config.cmake \
    $(addprefix build/package/,material.schema.json shadegen-config-version.cmake)

.PHONY: dist dist-linux dist-windows linux-archive windows-archive

dist:
	@$(MAKE) --no-print-directory dist-linux
	@$(MAKE) --no-print-directory dist-windows

dist-linux:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(SOURCE_PACKAGES) spirv-cross
	@$(MAKE) --no-print-directory -j$(JOBS) linux-archive

dist-windows:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(WINDOWS_PACKAGES)
	@$(MAKE) --no-print-directory -j$(JOBS) windows-archive

linux-archive: build/$(LINUX_NAME).tar.gz
windows-archive: build/$(WINDOWS_NAME).zip

build/$(LINUX_NAME).tar.gz: build/static/shadegen $(ARCHIVED) tool/package/archive.sh
	@tool/package/archive.sh $@ $< 'glslang-dev spirv-tools spirv-cross libyaml-dev libxxhash-dev libstb-dev libmimalloc-dev' $(ARCHIVED)

build/$(WINDOWS_NAME).zip: build/windows/shadegen.exe $(ARCHIVED) tool/package/archive.sh
	@tool/package/archive.sh $@ $< 'glslang-dev libspirv-cross-c-shared-dev libyaml-dev libxxhash-dev libstb-dev mingw-w64-common' $(ARCHIVED)

build/static/shadegen: $(OBJECTS) build/static/mimalloc.o
	@echo "LINK $@"
	@$(LINK) -s -static-libstdc++ -static-libgcc -Wl,--gc-sections $^ \
	    $(subst -lyaml,-l:libyaml.a,$(LIBRARY_LIBS)) -o $@

# Debian has no static mimalloc.
build/static/mimalloc.o:
	@tool/package/sources.sh $(@D)/sources mimalloc
	@echo "LIB  mimalloc"
	@$(CC) -O2 -w -DNDEBUG -DMI_MALLOC_OVERRIDE -ftls-model=initial-exec -fno-builtin-malloc \
	    -I $(@D)/sources/mimalloc/include -c $(@D)/sources/mimalloc/src/static.c -o $@

# The cross compiler must not see /usr/include, so the libraries that are only headers are copied.
WINDOWS_LIBRARIES := build/windows/libraries
WINDOWS_DEFINES := -DYAML_DECLARE_STATIC -D__USE_MINGW_ANSI_STDIO=1 -D_WIN32_WINNT=0x0a00
WINDOWS_FLAGS := -iquote tool -O2 -MMD -MP $(WINDOWS_DEFINES) \
    $(addprefix -isystem $(WINDOWS_LIBRARIES)/,include include/spirv_cross include/stb)
WINDOWS_OBJECTS := $(patsubst %,build/windows/%.o,$(PORTABLE_SOURCES) $(wildcard tool/system/windows/*.c) $(GENERATED:%=build/%))
WINDOWS_LINK := $(MINGW)-g++-posix -s -static -Wl,--gc-sections,--no-insert-timestamp,--stack,8388608 -L $(WINDOWS_LIBRARIES)/lib
WINDOWS_LIBS := -lSPIRV -lglslang-default-resource-limits -lglslang -lMachineIndependent -lGenericCodeGen -lOSDependent \
    -lOGLCompiler $(addprefix -lspirv-cross-,c hlsl msl glsl core) -lyaml -lgdi32

$(WINDOWS_LIBRARIES)/built: tool/package/windows_libraries.sh
	@tool/package/sources.sh build/windows/sources glslang spirv-cross libyaml
	@CC=$(MINGW)-gcc-posix CXX=$(MINGW)-g++-posix $< build/windows/sources $(@D)
	@cp -rL /usr/include/stb /usr/include/assimp /usr/include/xxhash.h $(@D)/include
	@touch $@

build/windows/%.c.o: %.c $(WINDOWS_LIBRARIES)/built
	@mkdir -p $(@D)
	@echo "WCC  $<"
	@$(MINGW)-gcc-posix -std=c11 $(WINDOWS_FLAGS) $(C_WARNINGS) -c $< -o $@

build/windows/%.cc.o: %.cc $(WINDOWS_LIBRARIES)/built
	@mkdir -p $(@D)
	@echo "WCXX $<"
	@$(MINGW)-g++-posix -std=c++17 -fno-rtti $(WINDOWS_FLAGS) $(WARNINGS) -c $< -o $@

build/windows/shadegen.exe: $(WINDOWS_OBJECTS)
	@echo "LINK $@"
	@$(WINDOWS_LINK) $^ $(WINDOWS_LIBS) -o $@

-include $(WINDOWS_OBJECTS:.o=.d)
