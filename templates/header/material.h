{{=<% %>=}}
<%banner%>
#ifndef SHADEGEN_<%prefix%>_H
#define SHADEGEN_<%prefix%>_H

<%> header/types.h%>
<%#structs%>

typedef struct <%prefix%>_<%struct%> {
    <%#fields%>
    <%type%> <%name%><%#count%>[<%count%>]<%/count%>;
    <%/fields%>
} <%prefix%>_<%struct%>;

<%#fields%>
<%#offset%>
SHADEGEN_ASSERT(offsetof(<%prefix%>_<%struct%>, <%name%>) == <%offset%>);
<%/offset%>
<%/fields%>
SHADEGEN_ASSERT(sizeof(<%prefix%>_<%struct%>) == <%size%>);
<%#has_defaults%>

// Colours as written, for a frame buffer that holds sRGB values as they are.
SHADEGEN_DATA <%prefix%>_<%struct%> <%prefix%>_defaults = {
    <%#fields%>
    <%default%>, // <%name%>
    <%/fields%>
};

// The same with linear colours, for lighting in linear space.
SHADEGEN_DATA <%prefix%>_<%struct%> <%prefix%>_defaults_linear = {
    <%#fields%>
    <%default_linear%>, // <%name%>
    <%/fields%>
};
<%/has_defaults%>
<%/structs%>

enum {
    <%#blocks%>
    <%^varies%>
    <%prefix%>_binding_<%name%> = <%binding%>,
    <%/varies%>
    <%/blocks%>
    <%#textures%>
    <%^varies%>
    <%prefix%>_binding_<%name%> = <%binding%>,
    <%/varies%>
    <%/textures%>
    <%prefix%>_program_count = <%program_count%>
};

SHADEGEN_DATA shadegen_input <%prefix%>_inputs[] = {
    <%#inputs%>
    {"<%name%>", <%location%>, <%components%>, "<%semantic%>"},
    <%/inputs%>
};

SHADEGEN_DATA shadegen_block <%prefix%>_blocks[] = {
    <%#blocks%>
    {"<%name%>", {<%binding%>, <%hlsl%>, <%metal%>}, sizeof(<%prefix%>_<%name%>)},
    <%/blocks%>
};
<%#textures%>
<%#first%>

SHADEGEN_DATA shadegen_texture <%prefix%>_textures[] = {
<%/first%>
    {"<%name%>", {<%binding%>, <%hlsl%>, <%metal%>}, <%file%>, <%is_srgb%>, <%fallback%>},
<%#last%>
};
<%/last%>
<%/textures%>

#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Woverlength-strings"
#endif
<%#codes%>

<%#is_binary%>
SHADEGEN_DATA uint32_t <%prefix%>_code_<%number%>[] = {
    <%lines%>
};
<%/is_binary%>
<%^is_binary%>
SHADEGEN_DATA char <%prefix%>_code_<%number%>[] =
    <%lines%>;
<%/is_binary%>
<%/codes%>

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

SHADEGEN_DATA shadegen_program <%prefix%>_programs[] = {
    <%#programs%>
    {
        "<%pass%>",
        "<%keywords%>",
        {<%blends%>, SHADEGEN_<%color_source%>, SHADEGEN_<%color_destination%>, SHADEGEN_<%alpha_source%>, SHADEGEN_<%alpha_destination%>, <%depth_write%>, SHADEGEN_CULL_<%cull%>},
        <%#targets%>
        {<%#stages%>{<%prefix%>_code_<%number%>, sizeof <%prefix%>_code_<%number%><%^is_binary%> - 1<%/is_binary%>, "<%entry_point%>"}<%^last%>, <%/last%><%/stages%><%^stages%>{NULL, 0, NULL}, {NULL, 0, NULL}<%/stages%>}, // <%target%>
        <%/targets%>
    },
    <%/programs%>
};

SHADEGEN_DATA shadegen_material <%prefix%>_material = {
    <%title%>,
    <%prefix%>_inputs, <%input_count%>,
    <%prefix%>_blocks, <%block_count%>,
    <%#textures%><%#first%><%prefix%>_textures<%/first%><%/textures%><%^textures%>NULL<%/textures%>, <%texture_count%>,
    <%prefix%>_programs, <%program_count%>,
};

<%! A host needs these with.depth, with.stencil, with.multiply, with.coverage, with.sampling, with.cube and with.shadows. %>
<%> header/details.h%>
<%#with.host%>

<%> header/host.h%>
<%/with.host%>

#endif
