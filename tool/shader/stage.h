// The shader stages. Within a pipeline they stand in the order that data flows.
#ifndef SHADEGEN_SHADER_STAGE_H
#define SHADEGEN_SHADER_STAGE_H

// X(constant, file extension, name in #pragma shader_stage, glslang's EShLang...)
#define STAGE_TABLE(X)                                                                             \
    X(VERTEX, "vert", "vertex", Vertex)                                                            \
    X(TESS_CONTROL, "tesc", "tesscontrol", TessControl)                                            \
    X(TESS_EVALUATION, "tese", "tesseval", TessEvaluation)                                         \
    X(GEOMETRY, "geom", "geometry", Geometry)                                                      \
    X(TASK, "task", "task", Task)                                                                  \
    X(MESH, "mesh", "mesh", Mesh)                                                                  \
    X(FRAGMENT, "frag", "fragment", Fragment)                                                      \
    X(COMPUTE, "comp", "compute", Compute)                                                         \
    X(RAY_GENERATION, "rgen", "raygen", RayGen)                                                    \
    X(INTERSECTION, "rint", "intersect", Intersect)                                                \
    X(ANY_HIT, "rahit", "anyhit", AnyHit)                                                          \
    X(CLOSEST_HIT, "rchit", "closest", ClosestHit)                                                 \
    X(MISS, "rmiss", "miss", Miss)                                                                 \
    X(CALLABLE, "rcall", "callable", Callable)

#define AS_CONSTANT(constant, extension, name, language) STAGE_##constant,
typedef enum Stage { STAGE_TABLE(AS_CONSTANT) STAGE_UNKNOWN } Stage;
#undef AS_CONSTANT

const char *stage_extension(Stage stage);
const char *stage_name(Stage stage);
// By either of the two, in any case.
Stage stage_called(const char *word);

#endif
