# Parallax: the uv hook steps along the view ray until it meets the height map. The mesh needs no tangents.
name: Parallax Stone
diffuse: {texture: textures/stone.png}
normal: {texture: textures/stone_normal.png, tangents: derived}
occlusion: textures/stone_height.png
specular: {color: 0.2, shininess: 24, terminator: smooth}
uv: {tiling: [4, 2]}
parameters:
  heights: {type: texture, default: textures/stone_height.png, color_space: linear}
  relief: {type: float, default: 0.05, range: [0, 0.15]}
hooks:
  uv: |
    vec2 across = vec2(dot(surface.view, surface.tangent), dot(surface.view, surface.bitangent));
    vec2 stride = across / max(dot(surface.view, surface.normal), 0.4) * relief / 12.0;
    for (int i = 12; i > 0; i--) {
        float gap = float(i) - 12.0 * textureLod(heights, surface.uv, 0.0).r;
        surface.uv -= stride * clamp(gap, 0.0, 1.0);
    }
