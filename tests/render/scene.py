"""What the render tests draw, and the picture that the equations give for it."""
import numpy as np

from harness import HELPERS, run

SIZE = 64
WIDTHS = [3, 3, 2, 4, 4, 2, 4, 4, 4, 4, 4, 4]  # of the vertex inputs
BACKGROUND = [0.1, 0.25, 0.15, 0.5]
DIRECTIONAL = {"position": [-0.36, 0.48, 0.8, 0], "color": [0.8, 0.7, 0.5], "range": 0, "direction": [0, 0, 0],
               "cone": [0, 0], "shadow_first": 0, "shadow_count": 2}
POINT = {**DIRECTIONAL, "position": [1.6, 0.5, 1.1, 1], "color": [0.4, 0.9, 1.3], "range": 3, "shadow_first": 2, "shadow_count": 6}
SPOT = {"position": [-0.3, -1.4, 2, 1], "color": [1.8, 0.5, 0.9], "range": 8, "direction": [0, 0.6, -0.8],
        "cone": [0.88, 0.97], "shadow_first": 8, "shadow_count": 1}


def _camera(eye, toward, projection):
    back = -np.array(toward, float)
    right = np.cross([0, 1, 0] if abs(back[1]) < 0.9 else [0, 0, 1], back)
    right /= np.linalg.norm(right)
    turn = np.array([right, np.cross(back, right), back])
    return projection @ np.block([[turn, -turn @ np.array(eye)[:3, None]], [0, 0, 0, 1]])


def _lens(zoom):
    return np.array([[zoom, 0, 0, 0], [0, zoom, 0, 0], [0, 0, -1.02, -0.204], [0, 0, -1, 0]])


# Two cascades, a point light's six sides and a spot light, each with depth from 0 to 1.
SUN = np.array(DIRECTIONAL["position"][:3])
SHADOW_CAMERAS = [_camera(3 * SUN, -SUN, np.diag([1 / reach, 1 / reach, -1 / 6, 1])) for reach in (0.6, 1.1)]
SHADOW_CAMERAS += [_camera(POINT["position"], way, _lens(1)) for way in [*np.eye(3), *-np.eye(3)]]
SHADOW_CAMERAS += [_camera(SPOT["position"], SPOT["direction"], _lens(2))]
LAYERS = len(SHADOW_CAMERAS)
CASTER_SHIFT = [0.05, 0.03, 0.5]  # the shadows are those of a second copy of the mesh
# From clip space to the shadow map's (u, v, depth), as docs/hosts.md gives it.
TO_TEXTURE = {api: np.array([[0.5, 0, 0, 0.5], [0, up, 0, 0.5], [0, 0, *depth], [0, 0, 0, 1]])
              for api, up, depth in [("opengl", 0.5, (0.5, 0.5)), ("vulkan", 0.5, (1, 0)), ("direct3d", -0.5, (1, 0))]}


def vertices_of(scene):
    return np.pad(scene.mesh, [(0, 0), (0, sum(WIDTHS) - scene.mesh.shape[1])]).astype(np.float32)


def texels(name, kind="2D"):
    """A smooth 8 by 8 image that differs with the name; a cube that shows each direction; nothing for the shadow map."""
    if "Shadow" in kind:
        return np.zeros(0)
    if "Cube" in kind:
        t, s = (np.mgrid[0:16, 0:16] + 0.5) / 8 - 1
        one = np.ones_like(s)
        faces = [(one, -t, -s), (-one, -t, s), (s, one, t), (s, -one, -t), (s, -t, one), (-s, -t, -one)]
        return (0.55 + 0.35 * np.array([np.dstack([*face, one]) for face in faces])).astype(np.float32)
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
        mesh = np.array([self._vertex(rng, cell, corner) for cell in range(16) for corner in range(3)])
        harmonics = rng.uniform(-0.15, 0.25, (9, 4))
        self.instance = np.diag([1.3, 0.8, -1 if seed % 3 else 1, 1]) + np.pad(rng.uniform(-0.2, 0.2, (3, 4)), [(0, 1), (0, 0)])
        self.mesh = np.hstack([mesh, rng.uniform(0, 1, (48, 2)), rng.integers(0, 4, (48, 4)), rng.dirichlet([1] * 4, 48),
                               np.tile(self.instance.T.ravel(), (48, 1))]).astype(np.float32)
        joints = np.eye(4) + np.pad(rng.uniform(-0.05, 0.05, (4, 4, 3)), [(0, 0), (0, 0), (0, 1)])
        # From z = 3, with depth from 0 to 1, which every API accepts.
        projection = np.array([[2.8, 0, 0, 0], [0, 2.8, 0, 0], [0, 0, -1.2, 2.4], [0, 0, -1, 3]])
        self.values = {
            "view_projection": projection.T, "camera_position": [0, 0, 3], "time": 0.8,
            "ambient_sky": [0.3, 0.35, 0.45], "ambient_equator": [0.2, 0.15, 0.1], "ambient_ground": [0.02, 0.1, 0.05],
            "ambient_sh": harmonics, "model": self.model.T, "normal_matrix": np.linalg.inv(self.model), "joints": joints,
            "view": np.array([[1, 0.1, 0, 0], [-0.1, 1, 0, 0], [0, 0, 1, 0], [0, 0, -3, 1]]),
            "viewport": [SIZE, SIZE] + [1 / SIZE] * 2,
            "fog": [2.6, 0.3, 0.08, 0.1], "fog_color": [0.3, 0.5, 0.7], "shadow_offset": 0.03}

    def values_for(self, keywords, api="vulkan", shift=(0, 0, 0)):
        """An instance's matrix is taken out of the model's, so that the mesh stays in view."""
        model = self.model @ np.linalg.inv(self.instance) if "INSTANCED" in keywords else self.model.copy()
        model[:3, 3] += shift
        return self.values | {"model": model.T, "normal_matrix": np.linalg.inv(model),
                              "shadow_matrices": [(TO_TEXTURE[api] @ camera).T for camera in SHADOW_CAMERAS]}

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
        passes = material["passes"]
        settings = {**self.values, "model_matrix": self.values_for(keywords)["model"],
                    "shadow_cameras": [one.T for one in SHADOW_CAMERAS],
                    "caster_shift": CASTER_SHIFT, "mesh": self.mesh, "background": BACKGROUND,
                    "lights": np.hstack([value for light in self.lights for value in light.values()]),
                    "pass": "forward" if "forward" in passes and (one_pass or "base" not in passes) else "base"}
        for key, value in material.items():
            if key == "parameters":
                settings |= {name: texels(name) if one["type"] == "texture" else one.get("default", [])
                             for name, one in value.items()}
            elif isinstance(value, dict) and key not in ("hooks", "varyings"):
                settings |= {f"{key}.{name}": inner for name, inner in value.items() if name != "shadows"}
                settings |= {f"{key}_texture": texels(f"{key}_texture")} if value.get("texture") else {}
            elif key != "keywords":
                settings[key] = list(value) if isinstance(value, dict) else value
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
