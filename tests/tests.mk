# The test, lint, format, bench and fuzz goals. `make test only=PATTERN` runs some of the tests.

TEST_HELPERS := build/tests/reference build/tests/vulkan_host
UNIT_OBJECTS := $(patsubst %,$(BUILD)/%.o,$(wildcard tests/unit/*.c))
FUZZERS := $(patsubst tests/fuzz/%.c,$(BUILD)/tests/fuzz_%,$(wildcard tests/fuzz/*.c))
MARKS_sanitize := -m 'not release'
MARKS_thread := -m threads
RUN_PYTHON := PYTHONDONTWRITEBYTECODE=1 $(PYTHON)

.PHONY: test test-programs lint lint-now lint-others format bench fuzz fuzzers

test:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(PREVIEW_PACKAGES) $(TEST_PACKAGES)
	@$(MAKE) --no-print-directory -j$(JOBS) test-programs
	@SHADEGEN_BUILD=$(BUILD) $(RUN_PYTHON) -m pytest tests -n $(JOBS) --dist loadscope $(MARKS_$(config)) \
	    $(if $(only),-k '$(only)')

test-programs: all $(BUILD)/tests/unit_tests $(TEST_HELPERS)

$(BUILD)/tests/unit_tests: $(UNIT_OBJECTS) $(LIBRARY_OBJECTS)
	@$(LINK) $^ $(LIBRARY_LIBS) -lcmocka -o $@

build/tests/%: tests/render/%.c $(wildcard tests/render/*.h)
	@mkdir -p $(@D)
	@echo "CC   $<"
	@$(CC) -std=c11 $(C_WARNINGS) -O2 $< -lm $(if $(findstring vulkan,$*),-lvulkan) -o $@

C_FILES = $(wildcard tool/*/*.[ch] tool/*/*.cc tests/*/*.[ch] tests/render/metal/*.hh examples/*/*.c)
TIDY_MARKS = $(patsubst %,build/tidy/%.ok,$(filter %.c %.cc,$(C_FILES)))
SCRIPTS = .ci/run $(wildcard tests/*/*.sh tool/*/*.sh)

format:
	@tool/make/packages.sh clang-format
	clang-format -i $(C_FILES)

lint:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(LINT_PACKAGES)
	@$(MAKE) --no-print-directory -j$(JOBS) -k lint-now

lint-now: $(TIDY_MARKS) lint-others

# A Node that is not Debian's own does not look where Debian keeps ESLint's modules.
lint-others: export NODE_PATH := /usr/share/nodejs
lint-others:
	@echo "clang-format"; clang-format --dry-run -Werror $(C_FILES)
	shellcheck $(SCRIPTS)
	flake8 --max-line-length 132 --extend-ignore W503,W504 tests materials
	eslint --format unix --config tests/eslintrc.json templates/preview tests/render
	tsc --noEmit --allowJs --checkJs --strict --target es2019 --lib es2019,dom,dom.iterable --typeRoots templates/preview templates/preview/*.js

build/tidy/%.ok: % .clang-tidy $(wildcard tool/*/*.h tests/*/*.h) | build/tidy/include
	@mkdir -p $(@D)
	@echo "TIDY $<"
	@clang-tidy --quiet $< -- $(if $(filter %.cc,$<),-std=c++17,-std=c11) $(PREPROCESS) -isystem build/tidy/include \
	    2> $@.log || { cat $@.log; exit 1; }
	@touch $@

# The examples include headers that the tool generates.
build/tidy/include: $(BUILD)/shadegen
	@$< build materials/plastic.yaml examples/make/materials -q -t header,glsl330 -o $@

bench:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(BENCH_PACKAGES)
	@$(MAKE) --no-print-directory -j$(JOBS) all
	@$(RUN_PYTHON) tests/bench/bench.py $(BUILD)/shadegen $(only)

seconds ?= 180
fuzz:
	@tool/make/packages.sh $(BUILD_PACKAGES) $(FUZZ_PACKAGES)
	@$(MAKE) --no-print-directory -j$(JOBS) config=fuzz CC=clang CXX=clang++ fuzzers
	@tests/fuzz/run.sh build/fuzz/tests $(seconds) $(only)

fuzzers: $(FUZZERS)
.SECONDARY: $(patsubst %,$(BUILD)/%.o,$(wildcard tests/fuzz/*.c))

$(BUILD)/tests/fuzz_%: $(BUILD)/tests/fuzz/%.c.o $(LIBRARY_OBJECTS)
	@$(LINK) -fsanitize=fuzzer $^ $(LIBRARY_LIBS) -o $@

-include $(UNIT_OBJECTS:.o=.d)
