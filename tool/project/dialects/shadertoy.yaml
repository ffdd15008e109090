contains: [mainImage, "!main"]
version: 300 es
stage: frag
prelude: [shadertoy_prelude.glsl]
siblings: [Common.glsl, common.glsl, Common.frag, common.frag]
epilogue: [shadertoy_main.glsl]
defines: [HW_PERFORMANCE=1]
# What a channel holds is set on the site, and not in the code.
guesses: [SHADERTOY_CUBE_0, SHADERTOY_CUBE_1, SHADERTOY_CUBE_2, SHADERTOY_CUBE_3]
