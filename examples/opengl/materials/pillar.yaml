extends: _scene.yaml
features: [shadows, fog, instancing]
diffuse: "#d9cdb8"
