diffuse: {texture: crate.bmp}
specular: {color: 0.5, shininess: 24}
passes: [forward]
