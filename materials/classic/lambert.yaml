# Plain Lambert: brightness follows the angle to the light, and nothing else.
name: Classic/Lambert
model: lambert
precision: half
terms: [diffuse]
diffuse: "#e8b04a"
passes: [base]
