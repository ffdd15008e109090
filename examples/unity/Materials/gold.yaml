name: Gold
diffuse: "#7a5a1c"
specular: {color: "#ffe2a0", shininess: 36}
ambient: {source: sky}  # the scene's lightmaps and light probes
