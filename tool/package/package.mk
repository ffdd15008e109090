# make install, make uninstall and make deb.

VERSION := $(shell sed -n 's/.*SHADEGEN_VERSION "\(.*\)"/\1/p' tool/base/version.h)
ROOT = $(DESTDIR)$(PREFIX)
ZSH_FOLDER ?= share/zsh/site-functions
LIBRARY_FILES = $(shell find materials -name '*.yaml' -o -name '*.png')

# What `make install` copies, each as source:destination.
INSTALLED = \
    $(BUILD)/package/shadegen.1:share/man/man1/shadegen.1 \
    $(BUILD)/package/shadegen.bash:share/bash-completion/completions/shadegen \
    $(BUILD)/package/shadegen.zsh:$(ZSH_FOLDER)/_shadegen \
    $(BUILD)/package/material.schema.json:share/shadegen/material.schema.json \
    tool/package/shadegen-config.cmake:share/cmake/shadegen/shadegen-config.cmake \
    $(BUILD)/package/shadegen-config-version.cmake:share/cmake/shadegen/shadegen-config-version.cmake \
    examples/three/shadegen.js:share/doc/shadegen/examples/three/shadegen.js \
    LICENSE:share/doc/shadegen/copyright \
    $(foreach file,README.md $(wildcard docs/*),$(file):share/doc/shadegen/$(file)) \
    $(foreach file,$(LIBRARY_FILES),$(file):share/shadegen/$(file))

.PHONY: install uninstall deb

# The man page and the completions are made from --help, so they cannot fall behind it.
$(BUILD)/package/shadegen.%: tool/package/%.awk tool/package/help.awk $(BUILD)/package/help.txt
	@awk -v version=$(VERSION) -f tool/package/help.awk -f $< $(BUILD)/package/help.txt > $@

$(BUILD)/package/%.cmake: tool/package/%.cmake tool/base/version.h
	@mkdir -p $(@D)
	@sed 's/@VERSION@/$(VERSION)/' $< > $@

$(BUILD)/package/help.txt: $(BUILD)/shadegen
	@mkdir -p $(@D)
	@for command in $$($< --help | sed -n '/^Commands/,/^$$/s/^  \([a-z]*\) .*/\1/p'); do $< $$command --help; done > $@

$(BUILD)/package/material.schema.json: $(BUILD)/shadegen
	@mkdir -p $(@D)
	@$< schema > $@

install: $(BUILD)/shadegen $(foreach pair,$(INSTALLED),$(firstword $(subst :, ,$(pair))))
	install -d "$(ROOT)/bin"
	install -m 755 $< "$(ROOT)/bin/shadegen"
	@for pair in $(INSTALLED); do \
	    to="$(ROOT)/$${pair#*:}"; install -d "$${to%/*}" && install -m 644 "$${pair%%:*}" "$$to" || exit; done

uninstall:
	rm -f "$(ROOT)/bin/shadegen"
	@for pair in $(INSTALLED); do rm -f "$(ROOT)/$${pair#*:}"; done
	@for folder in share/shadegen share/doc/shadegen share/cmake/shadegen; do \
	    [ ! -d "$(ROOT)/$$folder" ] || find "$(ROOT)/$$folder" -depth -type d -empty -delete; done

deb: $(BUILD)/shadegen
	rm -rf $(BUILD)/deb
	@$(MAKE) --no-print-directory install DESTDIR=$(BUILD)/deb/debian/shadegen PREFIX=/usr ZSH_FOLDER=share/zsh/vendor-completions
	tool/package/deb.sh $(BUILD)/deb $(VERSION) '$(PREVIEW_PACKAGES)'
