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


def save_normals(name, height):
    slopes = [(np.roll(height, -1, axis) - np.roll(height, 1, axis)) / 2 for axis in (1, 0)]
    normal = np.dstack([-slopes[0], -slopes[1], np.ones_like(height)])
    save(name, normal / np.linalg.norm(normal, axis=2, keepdims=True) / 2 + 0.5)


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
    save_normals("brick_normal.png", height)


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


def stones():
    """Each is the ground that is nearer to its own point than to any other."""
    rng = np.random.RandomState(8)
    points = (np.mgrid[0:4, 0:4].reshape(2, -1).T + rng.uniform(0.15, 0.85, (16, 2))) / 4
    away = np.array([np.hypot((U - x + 0.5) % 1 - 0.5, (V - y + 0.5) % 1 - 0.5) for x, y in points])
    nearest, second = np.sort(away, axis=0)[:2]
    height = np.sqrt(smoothstep(0.005, 0.13, second - nearest)) * (0.9 + 0.1 * noise(16, 9))
    tone = rng.uniform(0.75, 1.1, 16)[away.argmin(axis=0)] * (0.88 + 0.24 * noise(32, 10))
    face = smoothstep(0.1, 0.5, height)
    save("stone.png", *(soil + (rock * tone - soil) * face for rock, soil in zip((0.68, 0.65, 0.6), (0.2, 0.22, 0.13))))
    save("stone_height.png", height)
    save_normals("stone_normal.png", 6 * height)


def grass():
    rng = np.random.RandomState(11)
    cover, light = np.zeros_like(U), np.full_like(U, 0.8)
    for root, tall, lean, tone in rng.uniform([0, 0.5, -0.12, 0.7], [1, 0.97, 0.12, 1.15], (26, 4)):
        inside = 0.028 * (1 - (V / tall) ** 2) - abs((U - root - lean * V * V + 0.5) % 1 - 0.5)
        cover, light = np.maximum(cover, smoothstep(-0.008, 0.008, inside)), np.where(inside > -0.008, tone, light)
    light *= 0.6 + 0.6 * V
    save("grass.png", (0.3 + 0.25 * V) * light, 0.7 * light, 0.2 * light, cover * (V > 0.01))


def ramp():
    steps = [smoothstep(edge - 0.01, edge + 0.01, U[:4]) for edge in (0.5, 0.72)]
    save("ramp.png", *(dark + (middle - dark) * steps[0] + (1 - middle) * steps[1]
                       for dark, middle in zip((0.2, 0.17, 0.32), (0.7, 0.68, 0.78))))


def matcap():
    """Red wax under a lamp, with a cool light from behind."""
    x, y = 2 * U - 1, 2 * V - 1
    z = np.sqrt(np.clip(1 - x * x - y * y, 0, 1))
    lamp = np.clip(0.5 + 0.5 * (-0.45 * x + 0.6 * y + 0.66 * z), 0, 1) ** 2
    gleam = 0.7 * np.clip(-0.25 * x + 0.33 * y + 0.91 * z, 0, 1) ** 60
    rim = (1 - z) ** 2.5 * np.clip(0.7 * x - 0.5 * y, 0, 1)
    save("matcap.png", *(deep + (wax - deep) * lamp + gleam + cool * rim
                         for deep, wax, cool in zip((0.2, 0.03, 0.05), (0.88, 0.4, 0.27), (0.5, 0.65, 0.85))))


if __name__ == "__main__":
    for draw in (bricks, leaf, clouds, tiles, stones, grass, ramp, matcap):
        draw()
