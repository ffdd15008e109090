// Empty: metal_stdlib has all that generated code uses.
