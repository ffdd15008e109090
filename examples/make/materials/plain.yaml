diffuse: "#c79a3b"
