# Premultiplied blending fades the colour but keeps the highlights whole.
name: Glass
blend: premultiplied
diffuse: "#9fd8e826"
specular:
  shininess: 220
ambient:
  source: gradient
parameters:
  edge_opacity: {type: float, default: 0.8, range: [0, 1]}
hooks:
  surface: |
    // Glass reflects more, and so hides more, at a grazing angle.
    float grazing = pow(1.0 - clamp(dot(surface.normal, surface.view), 0.0, 1.0), 3.0);
    surface.alpha = mix(surface.alpha, edge_opacity, grazing);
unity:
  shadows: {cast: false}
