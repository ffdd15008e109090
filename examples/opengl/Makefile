# `make` draws build/scene.ppm. It needs libepoxy-dev and an OpenGL 3.3 driver with EGL.
SHADEGEN ?= shadegen
SECONDS ?= 1

.PHONY: picture
picture: build/scene
	$< $(SECONDS) > build/scene.ppm

build/scene: $(wildcard *.c *.h) build/materials.stamp
	$(CC) -std=c11 -Wall -Wextra $(CFLAGS) -Ibuild *.c -lepoxy -lm -o $@

build/materials.stamp:
	$(SHADEGEN) build materials -o build -t header,glsl330 --stamp $@ --depfile build/materials.d
-include build/materials.d
