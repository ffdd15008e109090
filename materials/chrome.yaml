# A mirror of whatever cube map the host binds; in Unity, of the reflection probes.
name: Chrome
diffuse: 0.08
specular: {shininess: 400, normalized: true, fresnel: true, color: 0.6}
reflection: "#e4e9f0"
