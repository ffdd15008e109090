#!/usr/bin/env python3
"""Draws the library's textures into this folder. Needs numpy and Pillow."""
import pathlib

import numpy as np
from PIL import Image

SIZE = 128
V, U = (np.mgrid[0:SIZE, 0:SIZE] + 0.5) / SIZE


def save(name, *channels):
    """Row 0 of a channel is v = 0, which is the image's bottom row."""
    pixels = np.round(np.clip(np.dstack(channels), 0, 1) * 255).astype(np.uint8)
    image = Image.fromarray(np.squeeze(pixels[::-1]))
    image.save(pathlib.Path(__file__).with_name(name), optimize=True)


def smoothstep(low, high, x):
    t = np.clip((x - low) / (high - low), 0, 1)
    return t * t * (3 - 2 * t)


def noise(cells, seed):
    """Value noise that tiles."""
    grid = np.random.RandomState(seed).rand(cells, cells)
    x, y = U * cells, V * cells
    column, row = x.astype(int), y.astype(int)
    across, up = smoothstep(0, 1, x - column), smoothstep(0, 1, y - row)

    def along(line):
        left, right = grid[line % cells, column], grid[line % cells, (column + 1) % cells]
        return left + (right - left) * across
    return along(row) + (along(row + 1) - along(row)) * up


def bricks():
    row = (V * 4).astype(int)
    x = U * 2 + row % 2 / 2
    to_joint = np.minimum(np.minimum(x % 1, 1 - x % 1) * 2, np.minimum(V * 4 % 1, 1 - V * 4 % 1))
    face = smoothstep(0.04, 0.13, to_joint)
    shade = np.random.RandomState(1).uniform(0.8, 1.1, (4, 2))[row, x.astype(int) % 2]
    shade *= 0.85 + 0.3 * noise(32, 2)
    clay, mortar = (0.68, 0.31, 0.21), (0.7, 0.67, 0.61)
    save("brick.png", *(m + (c * shade - m) * face for c, m in zip(clay, mortar)))

    height = 2.2 * face + 0.6 * noise(32, 3)
    slopes = [(np.roll(height, -1, axis) - np.roll(height, 1, axis)) / 2 for axis in (1, 0)]
    normal = np.dstack([-slopes[0], -slopes[1], np.ones_like(height)])
    save("brick_normal.png", normal / np.linalg.norm(normal, axis=2, keepdims=True) / 2 + 0.5)


def leaf():
    along, across = (U + V) / 2, (U - V) / 2
    width = 0.27 * np.sin(np.pi * np.clip((along - 0.06) / 0.88, 0, 1) ** 0.85)
    rib = 1 - smoothstep(0.004, 0.014, abs(across))
    veins = 1 - smoothstep(0.03, 0.14, abs((along - abs(across)) * 8 % 1 - 0.5))
    light = 0.85 + 0.25 * noise(8, 4) + 0.5 * np.maximum(rib, 0.5 * veins)
    alpha = smoothstep(0, 0.02, width - abs(across))
    save("leaf.png", 0.27 * light, 0.56 * light, 0.17 * light, alpha)


def clouds():
    value = 0.55 * noise(6, 5) + 0.3 * noise(12, 6) + 0.15 * noise(24, 7)
    save("noise.png", (value - value.min()) / np.ptp(value))


def tiles():
    is_light = ((U * 2).astype(int) + (V * 2).astype(int)) % 2
    save("tiles.png", *(np.where(is_light, a, b) for a, b in zip((0.93, 0.89, 0.8), (0.16, 0.42, 0.56))))


if __name__ == "__main__":
    for draw in (bricks, leaf, clouds, tiles):
        draw()
