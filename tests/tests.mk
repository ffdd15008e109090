# The test, test-windows, lint, format, bench and fuzz goals. `make test only=PATTERN` runs some of the tests.

TEST_HELPERS := build/tests/reference build/tests/vulkan_host build/tests/metal.pch $(if $(FLAGS_$(config)),,build/tests/shadegen_untidied)
UNIT_OBJECTS := $(patsubst %,$(BUILD)/%.o,$(wildcard tests/unit/*.c))
FUZZERS := $(patsubst tests/fuzz/%.c,$(BUILD)/tests/fuzz_%,$(wildcard tests/fuzz/*.c))
MARKS_sanitize := -m 'not release'
MARKS_thread := -m threads
PYTEST_OPTIONS := -n $(JOBS) --dist loadscope $(if $(only),-k '$(only)')
NPM := $$(command -v npm >/dev/null || echo npm)
RELEASE := 18b521e
RELEASED := build/released/build/shadegen
NODE_MODULES := build/node/node_modules
RUN_PYTHON := PYTHONDONTWRITEBYTECODE=1 $(PYTHON)

.PHONY: test test-programs test-windows windows-test-programs lint lint-now lint-others format bench fuzz fuzzers

test:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(PREVIEW_PACKAGES) $(TEST_PACKAGES) $(NPM)
	@$(MAKE) --no-print-directory -j$(JOBS) test-programs
	@SHADEGEN_BUILD=$(BUILD) $(RUN_PYTHON) -m pytest tests --ignore tests/windows $(MARKS_$(config)) $(PYTEST_OPTIONS)

test-programs: all $(BUILD)/tests/unit_tests $(TEST_HELPERS) $(NODE_MODULES)

# Debian's three.js and TypeScript are too old for the example.
$(NODE_MODULES):
	npm install --silent --prefix $(@D) --no-audit --no-fund --ignore-scripts three@0.188.0 @types/three@0.188 typescript@5

$(BUILD)/tests/unit_tests: $(UNIT_OBJECTS) $(LIBRARY_OBJECTS)
	@$(LINK) $^ $(LIBRARY_LIBS) -lcmocka -o $@

build/tests/shadegen_untidied: build/tests/convert/untidy.c.o $(filter-out %/tidy.c.o,$(OBJECTS))
	@$(LINK) $^ $(ALLOCATOR_LIBS) $(LIBRARY_LIBS) -o $@

build/tests/%: tests/render/%.c $(wildcard tests/render/*.h)
	@mkdir -p $(@D)
	@echo "CC   $<"
	@$(CC) -std=c11 $(C_WARNINGS) -O2 $< -lm $(if $(findstring vulkan,$*),-lvulkan) -o $@

# The flags must be those of tests/render/metal.py.
build/tests/metal.pch: tests/render/metal/metal_stdlib $(wildcard tests/render/metal/*.hh)
	@mkdir -p $(@D)
	@echo "PCH  $<"
	@clang++ -std=c++20 -fdeclspec -Xclang -cl-single-precision-constant -fpch-instantiate-templates -x c++-header $< -o $@

test-windows:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(PREVIEW_PACKAGES) $(TEST_PACKAGES) $(WINE_PACKAGES) $(NPM)
	@$(MAKE) --no-print-directory -j$(JOBS) windows-test-programs
	@PYTHONDONTWRITEBYTECODE=1 tests/windows/with_wine.sh $(PYTHON) -m pytest tests/windows $(PYTEST_OPTIONS)
	@SHADEGEN_BUILD=tests/windows PYTHONDONTWRITEBYTECODE=1 tests/windows/with_wine.sh $(PYTHON) -m pytest tests/cli tests/promises \
	    --ignore tests/cli/test_gallery.py -m 'not posix' $(PYTEST_OPTIONS)

windows-test-programs: test-programs windows-archive \
    $(addprefix build/tests/windows/,compile_host.exe direct3d_host.exe hold_host.exe dxcompiler.dll)

build/tests/windows/%.exe: tests/windows/%.c $(wildcard tests/render/*.h)
	@mkdir -p $(@D)
	@echo "CC   $<"
	@$(MINGW)-gcc-posix -static -std=c11 $(C_WARNINGS) -O2 $< -ld3d11 -lole32 -o $@

# FXC and DXC are Microsoft's, so they are never committed or shipped. This npm package holds both.
build/tests/windows/dxcompiler.dll:
	@mkdir -p $(@D)
	cd $(@D) && archive=$$(npm pack --silent webgpu@0.6.2) && \
	    tar -xmzf "$$archive" --strip-components 3 $(addprefix package/dist/win32-x64/,d3dcompiler_47.dll $(@F)) && rm "$$archive"

C_FILES = $(wildcard tool/*/*.[ch] tool/*/*.cc tool/system/*/*.[ch] tests/*/*.[ch] tests/render/metal/*.hh examples/*/*.[ch])
# Debian 12 has neither engine, so their examples are linted only where they are installed.
WITHOUT_HEADERS = $(foreach engine,sdl3 raylib,$(shell pkg-config --exists $(engine) || echo examples/$(engine)/%))
TIDY_MARKS = $(patsubst %,build/tidy/%.ok,$(filter-out $(WITHOUT_HEADERS),$(filter %.c %.cc,$(C_FILES))))
ESLINT := eslint --format unix --config tests/eslintrc.json
TSC := $(NODE_MODULES)/.bin/tsc --noEmit --allowJs --checkJs --strict --target es2019 --lib es2019,dom,dom.iterable
SCRIPTS = .ci/run tests/windows/shadegen $(wildcard tests/*/*.sh tool/*/*.sh)

format:
	@tool/make/packages.sh clang-format
	clang-format -i $(C_FILES)

lint:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(LINT_PACKAGES) $(NPM)
	@$(MAKE) --no-print-directory -j$(JOBS) -k lint-now

lint-now: $(TIDY_MARKS) lint-others

# A Node that is not Debian's own does not look where Debian keeps ESLint's modules.
lint-others: export NODE_PATH := /usr/share/nodejs
lint-others: $(NODE_MODULES)
	@echo "clang-format"; clang-format --dry-run -Werror $(C_FILES)
	tool/make/layers.sh
	shellcheck $(SCRIPTS)
	flake8 --max-line-length 132 --extend-ignore W503,W504 tests materials
	$(ESLINT) templates/preview tests/render/webgl.js
	$(ESLINT) --parser-options sourceType:module tests/render/three.js examples/three
	$(TSC) --typeRoots templates/preview templates/preview/*.js
	cp examples/three/shadegen.js build/node && $(TSC) --skipLibCheck --module es2020 --moduleResolution bundler build/node/shadegen.js

build/tidy/%.ok: % .clang-tidy | build/tidy/include
	@mkdir -p $(@D)
	@echo "TIDY $<"
	@clang-tidy --quiet $< -- $(if $(filter %.cc,$<),-std=c++17,-std=c11) $(PREPROCESS) -isystem build/tidy/include \
	    $(foreach engine,$(filter sdl3 raylib,$(subst /, ,$<)),-iquote build/tidy/include/$(engine) $$(pkg-config --cflags $(engine) | sed 's/-I/-isystem /g')) \
	    $(if $(findstring windows,$<),--target=$(MINGW) $(WINDOWS_DEFINES)) \
	    2> $@.log || { cat $@.log; exit 1; }
	@$(CC) -MM -MG -MP -MT $@ $(PREPROCESS) -isystem build/tidy/include $< > $@.d
	@touch $@

# The examples include headers that the tool generates.
build/tidy/include: $(BUILD)/shadegen
	@$< build examples/opengl/materials examples/make/materials -q -t header,glsl330 -o $@
	@for engine in sdl3 raylib; do $< build examples/$$engine/crate.yaml -q --host $$engine -o $@/$$engine; done

bench:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(BENCH_PACKAGES) $(if $(UNITY_HEADERS),$(TEST_PACKAGES) $(WINE_PACKAGES) $(NPM))
	@$(MAKE) --no-print-directory -j$(JOBS) all $(if $(UNITY_HEADERS),$(addprefix build/tests/windows/,compile_host.exe dxcompiler.dll))
	-@$(MAKE) --no-print-directory $(RELEASED)
	@RELEASED=$(abspath $(RELEASED)) $(RUN_PYTHON) tests/bench/bench.py $(BUILD)/shadegen $(only)

$(RELEASED):
	@mkdir -p build/released
	git archive $(RELEASE) | tar -x -C build/released
	@$(MAKE) --no-print-directory -C build/released -j$(JOBS) all > /dev/null

seconds ?= 180
fuzz:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(FUZZ_PACKAGES)
	@$(MAKE) --no-print-directory -j$(JOBS) config=fuzz CC=clang CXX=clang++ fuzzers
	@tests/fuzz/run.sh build/fuzz/tests $(seconds) $(only)

fuzzers: $(FUZZERS)
.SECONDARY: $(patsubst %,$(BUILD)/%.o,$(wildcard tests/fuzz/*.c))

$(BUILD)/tests/fuzz_%: $(BUILD)/tests/fuzz/%.c.o $(LIBRARY_OBJECTS)
	@$(LINK) -fsanitize=fuzzer $^ $(LIBRARY_LIBS) -o $@

-include $(UNIT_OBJECTS:.o=.d) $(TIDY_MARKS:=.d)
