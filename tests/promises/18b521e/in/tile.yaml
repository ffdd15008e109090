format: 1
name: Old Tile
extends: _base.yaml
diffuse: {color: "#c0a080", texture: tiles.png}
specular: {shininess: 12}
keywords: [WET]
parameters:
  wetness: {type: float, default: 0.25, range: [0, 1]}
hooks:
  surface: |
    surface.albedo *= 1.0 - 0.5 * wetness;
    #ifdef WET
    surface.shininess *= 4.0;
    #endif
