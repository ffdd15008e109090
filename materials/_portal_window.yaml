# The opening of a portal. It shows nothing itself, and is drawn before what lies beyond it.
name: Portal Window
model: unlit
diffuse: 0
blend: additive
stencil: {ref: 1, pass: replace}
unity: {queue: Geometry-1}
