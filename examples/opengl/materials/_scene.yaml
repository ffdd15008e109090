# What every material in the scene has.
features: [shadows, fog]
passes: [forward]
max_lights: 2
ambient: {source: gradient}
specular: {color: 0.5, shininess: 48, terminator: smooth}
