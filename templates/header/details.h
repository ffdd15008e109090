{{=<% %>=}}
// Further types. They stand apart so that headers from any release can be included together.
#ifndef SHADEGEN_TYPES_2
#define SHADEGEN_TYPES_2

typedef enum shadegen_compare {
    SHADEGEN_NEVER, SHADEGEN_LESS, SHADEGEN_EQUAL, SHADEGEN_LEQUAL,
    SHADEGEN_GREATER, SHADEGEN_NOTEQUAL, SHADEGEN_GEQUAL, SHADEGEN_ALWAYS
} shadegen_compare;

typedef enum shadegen_stencil_op {
    SHADEGEN_STENCIL_KEEP, SHADEGEN_STENCIL_ZERO, SHADEGEN_STENCIL_REPLACE, SHADEGEN_STENCIL_INCREMENT,
    SHADEGEN_STENCIL_DECREMENT, SHADEGEN_STENCIL_INVERT, SHADEGEN_STENCIL_INCREMENT_WRAP, SHADEGEN_STENCIL_DECREMENT_WRAP
} shadegen_stencil_op;

typedef struct shadegen_stencil {
    bool enabled;
    uint8_t ref, read_mask, write_mask;
    shadegen_compare test;
    shadegen_stencil_op pass, fail, depth_fail;
} shadegen_stencil;

typedef struct shadegen_more_state {
    bool multiply; // blend colours by dst_color and zero, in place of shadegen_state's factors
    bool alpha_to_coverage;
    shadegen_compare depth_test;
    float depth_offset[2]; // a factor of the slope, and units
    shadegen_stencil stencil;
} shadegen_more_state;

typedef enum shadegen_shape { SHADEGEN_TEXTURE_2D, SHADEGEN_TEXTURE_CUBE, SHADEGEN_TEXTURE_DEPTH_ARRAY } shadegen_shape;
typedef enum shadegen_wrap { SHADEGEN_REPEAT, SHADEGEN_CLAMP, SHADEGEN_MIRROR } shadegen_wrap;
typedef enum shadegen_filter { SHADEGEN_LINEAR, SHADEGEN_NEAREST } shadegen_filter;

typedef struct shadegen_sampler {
    shadegen_shape shape;
    shadegen_wrap wrap;
    shadegen_filter filter;
    shadegen_compare compare; // SHADEGEN_NEVER for a sampler that does not compare
} shadegen_sampler;

typedef struct shadegen_details {
    const shadegen_more_state *states; // one for each of the material's programs
    const shadegen_sampler *samplers;  // one for each of its textures
    bool shadows, fog, skinning, instancing, srgb;
} shadegen_details;

#endif

SHADEGEN_DATA shadegen_more_state <%prefix%>_more_states[] = {
    <%#programs%>
    {<%multiplies%>, <%alpha_to_coverage%>, SHADEGEN_<%depth_test%>, <%depth_offset%>, <%#stencil%>{<%is_on%>, <%ref%>, <%read_mask%>, <%write_mask%>, SHADEGEN_<%test%>, SHADEGEN_STENCIL_<%pass%>, SHADEGEN_STENCIL_<%fail%>, SHADEGEN_STENCIL_<%depth_fail%>}<%/stencil%>},
    <%/programs%>
};
<%#textures%>
<%#first%>

SHADEGEN_DATA shadegen_sampler <%prefix%>_samplers[] = {
<%/first%>
    {SHADEGEN_TEXTURE_<%shape%>, SHADEGEN_<%wrap%>, SHADEGEN_<%filter%>, SHADEGEN_<%compare%>},
<%#last%>
};
<%/last%>
<%/textures%>

SHADEGEN_DATA shadegen_details <%prefix%>_details = {
    <%prefix%>_more_states,
    <%#textures%><%#first%><%prefix%>_samplers<%/first%><%/textures%><%^textures%>NULL<%/textures%>,
    <%features.shadows%>, <%features.fog%>, <%features.skinning%>, <%features.instancing%>, <%features.srgb%>,
};
