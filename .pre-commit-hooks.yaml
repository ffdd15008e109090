- id: shadegen-check
  name: shadegen check
  description: Validates materials and hand-written shaders. It builds shadegen if that is not on the path.
  entry: tool/package/pre-commit.sh check
  # Whole folders, since a change to an include or to one stage can break a file that did not change.
  args: [.]
  pass_filenames: false
  language: script
  files: (?i)\.(ya?ml|glsl|hlsl|vert|frag|geom|comp|tesc|tese|mesh|task|r(gen|chit|ahit|miss|int|call)|[vfgc]s|[vf]sh|tcs|tes)$
