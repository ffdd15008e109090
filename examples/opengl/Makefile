# `make` draws build/plastic.ppm. It needs libepoxy-dev and an OpenGL 3.3 driver with EGL.
SHADEGEN ?= shadegen
MATERIAL ?= ../../materials/plastic.yaml

build/plastic.ppm: build/draw
	$< > $@

build/draw: draw.c build/header/plastic.h
	$(CC) -std=c11 -Wall -Wextra $(CFLAGS) -Ibuild $< -lepoxy -lm -o $@

build/header/plastic.h: $(MATERIAL)
	$(SHADEGEN) build $< -o build -t header,glsl330
