diffuse: {texture: crate.png}
specular: {color: 0.5, shininess: 24}
