"""What the render tests draw, and the picture that the equations give for it."""
import numpy as np

from harness import HELPERS, run

SIZE = 64
BACKGROUND = [0.1, 0.25, 0.15, 0.5]
DIRECTIONAL = {"position": [-0.36, 0.48, 0.8, 0], "color": [0.8, 0.7, 0.5], "range": 0, "direction": [0, 0, 0],
               "cone": [0, 0]}
POINT = {**DIRECTIONAL, "position": [1.6, 0.5, 1.1, 1], "color": [0.4, 0.9, 1.3], "range": 3}
SPOT = {"position": [-0.3, -1.4, 2, 1], "color": [1.8, 0.5, 0.9], "range": 8, "direction": [0, 0.6, -0.8],
        "cone": [0.88, 0.97]}


def texels(name):
    """A smooth 8 by 8 image that differs with the name."""
    phases = np.random.default_rng(sum(name.encode())).uniform(0, 6, 4)
    y, x = np.mgrid[0:8, 0:8][..., None] * np.pi / 4
    return (0.62 + 0.33 * np.sin(x * [1, 0, 1, 1] + y * [0, 1, 1, -1] + phases)).astype(np.float32)


class Scene:
    """Sixteen triangles that do not overlap, a third of them back faces, on a sheared and unevenly scaled object."""

    def __init__(self, seed, lights=(DIRECTIONAL, POINT, SPOT)):
        rng = np.random.default_rng(seed)
        self.lights = list(lights)
        model = np.eye(4)
        model[:3] += rng.uniform(-0.25, 0.25, (3, 4))
        self.model = model @ np.diag([1.5, -0.6 if seed % 2 else 0.6, 1, 1])
        self.mesh = np.array([self._vertex(rng, cell, corner) for cell in range(16) for corner in range(3)], np.float32)
        # From z = 3, with depth from 0 to 1, which every API accepts.
        projection = np.array([[2.8, 0, 0, 0], [0, 2.8, 0, 0], [0, 0, -1.2, 2.4], [0, 0, -1, 3]])
        self.values = {
            "view_projection": projection.T, "camera_position": [0, 0, 3], "time": 0.8,
            "ambient_sky": [0.3, 0.35, 0.45], "ambient_equator": [0.2, 0.15, 0.1], "ambient_ground": [0.02, 0.1, 0.05],
            "ambient_sh": rng.uniform(-0.15, 0.25, (9, 4)),
            "model": self.model.T, "normal_matrix": np.linalg.inv(self.model)}

    def _vertex(self, rng, cell, corner):
        side = -1 if cell % 3 == 1 else 1
        angle = cell + side * corner * 2 * np.pi / 3
        z = rng.uniform(-0.2, 0.2)
        xy = (np.array([cell % 4, cell // 4]) * 0.52 - 0.78 + 0.24 * np.array([np.cos(angle), np.sin(angle)]))
        normal = self.model[:3, :3].T @ [*rng.uniform(-0.9, 0.9, 2), side]
        position = np.linalg.solve(self.model, [*(xy * (1 - z / 3)), z, 1])[:3]
        return [*position, *normal / np.linalg.norm(normal), *(xy / 2 + 0.5), 1, *rng.uniform(-0.3, 0.3, 2),
                1 - cell % 2 * 2, *rng.uniform(0.5, 1, 4)]

    def expected(self, material, keywords=(), one_pass=False):
        """The reference's pixels, for a material in which every key is spelt out."""
        settings = {**self.values, "model_matrix": self.model.T, "mesh": self.mesh, "background": BACKGROUND,
                    "lights": np.hstack([value for light in self.lights for value in light.values()]),
                    "pass": "forward" if one_pass else "base"}
        for key, value in material.items():
            if key == "parameters":
                settings |= {name: texels(name) if one["type"] == "texture" else one["default"]
                             for name, one in value.items()}
            elif isinstance(value, dict) and key != "hooks":
                settings |= {f"{key}.{name}": inner for name, inner in value.items() if name != "shadows"}
                settings |= {f"{key}_texture": texels(f"{key}_texture")} if value.get("texture") else {}
            elif key != "keywords":
                settings[key] = list(value) if key == "hooks" else value
        settings["keywords"] = list(keywords)
        lines = (" ".join([name, *(str(int(x) if isinstance(x, np.bool_) else x) for x in np.ravel(value))])
                 for name, value in settings.items())
        return as_picture(run(HELPERS / "reference", input="\n".join(lines).encode() + b"\n"))


def as_picture(raw):
    return np.frombuffer(raw, np.float32).reshape(SIZE, SIZE, -1)


def assert_same(got, want, tolerance=1 / 255):
    """Compares the pixels that `want` marks, or all. A few may fall either side of a hard edge."""
    marked = want[..., 4] > 0 if want.shape[2] == 5 else np.ones((SIZE, SIZE), bool)
    got, want = got[marked][:, :4], want[marked][:, :4]
    assert len(want) > 500 and np.isfinite(got).all()
    errors = (abs(got - want) / np.maximum(want, 1)).max(axis=1)
    assert (errors > tolerance).sum() <= 4, f"{(errors > tolerance).sum()} pixels are off, by up to {errors.max():.3f}"
