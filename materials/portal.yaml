# What lies beyond a portal: drawn only where _portal_window.yaml has marked the stencil buffer.
name: Portal
diffuse: {color: "#ffd9a8", texture: textures/tiles.png}
specular: {color: 0.4}
emission: "#2a1040"
uv: {tiling: [8, 4]}
stencil: {ref: 1, test: equal}
