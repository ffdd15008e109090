# `make` builds build/crates, which writes build/crates.bmp. It needs SDL 3.2, which pkg-config finds.
SHADEGEN ?= shadegen

build/crates: crates.c build/header/crate.h
	$(CC) -std=c11 -Wall -Wextra $(CFLAGS) -Ibuild $< $$(pkg-config --cflags --libs sdl3) -o $@

build/header/crate.h: crate.yaml
	$(SHADEGEN) build $< --host sdl3 -o build
