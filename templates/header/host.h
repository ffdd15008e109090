{{=<% %>=}}
// What a host's conventions add. A number that differs between stages is UINT32_MAX in the lists above.
#ifndef SHADEGEN_TYPES_3
#define SHADEGEN_TYPES_3

typedef struct shadegen_binding {
    size_t index; // in the material's blocks, or its textures
    uint32_t set;
    shadegen_slots slots;
} shadegen_binding;

typedef struct shadegen_stage_layout {
    const shadegen_binding *blocks, *textures;
    uint32_t block_count, texture_count;
} shadegen_stage_layout;

typedef struct shadegen_layout {
    const shadegen_input *inputs;
    uint32_t input_count;
    shadegen_stage_layout vert, frag;
} shadegen_layout;

// A loose uniform, and where its value is in the struct of a block.
typedef struct shadegen_uniform {
    const char *name;
    size_t block, offset;
    bool whole;                 // an int or a bool
    uint32_t components, count; // 16 components for a mat4
} shadegen_uniform;

typedef struct shadegen_host {
    const shadegen_layout *layouts; // one for each of the material's programs
    const shadegen_uniform *uniforms;
    size_t uniform_count;
} shadegen_host;

#endif
<%#layouts%>

SHADEGEN_DATA shadegen_input <%prefix%>_inputs_<%number%>[] = {<%#inputs%>{"<%name%>", <%location%>, <%components%>, "<%semantic%>"}, <%/inputs%>};
<%#stages%>
SHADEGEN_DATA shadegen_binding <%prefix%>_<%stage%>_<%number%>[] = {<%#stage_blocks%>{<%index%>, <%set%>, {<%binding%>, <%hlsl%>, <%metal%>}}, <%/stage_blocks%><%#stage_textures%>{<%index%>, <%set%>, {<%binding%>, <%hlsl%>, <%metal%>}}, <%/stage_textures%>{0, 0, {0, 0, 0}}};
<%/stages%>
<%/layouts%>

SHADEGEN_DATA shadegen_layout <%prefix%>_layouts[] = {
    <%#layouts%>
    {<%prefix%>_inputs_<%number%>, <%input_count%><%#stages%>, {<%prefix%>_<%stage%>_<%number%>, <%prefix%>_<%stage%>_<%number%> + <%block_count%>, <%block_count%>, <%texture_count%>}<%/stages%>},
    <%/layouts%>
};
<%#uniforms%>
<%#first%>

SHADEGEN_DATA shadegen_uniform <%prefix%>_uniforms[] = {
<%/first%>
    {"<%name%>", <%index%>, <%offset%>, <%is_whole%>, <%components%>, <%count%>},
<%#last%>
};
<%/last%>
<%/uniforms%>

SHADEGEN_DATA shadegen_host <%prefix%>_host = {<%prefix%>_layouts, <%#uniforms%><%#first%><%prefix%>_uniforms<%/first%><%/uniforms%><%^uniforms%>NULL<%/uniforms%>, <%uniform_count%>};
