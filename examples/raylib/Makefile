# `make` builds build/crates. It needs raylib 6, which pkg-config finds.
SHADEGEN ?= shadegen

build/crates: crates.c build/header/crate.h
	$(CC) -std=c11 -Wall -Wextra $(CFLAGS) -Ibuild $< $$(pkg-config --cflags --libs --static raylib) -lm -o $@

build/header/crate.h: crate.yaml
	$(SHADEGEN) build $< --host raylib -o build
