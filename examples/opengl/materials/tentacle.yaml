extends: _scene.yaml
features: [shadows, fog, skinning]
max_joints: 8
diffuse: "#d8483c"
