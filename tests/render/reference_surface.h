// The reference's vertices and surfaces, with the hooks of samples.py.
#ifndef SHADEGEN_TESTS_REFERENCE_SURFACE_H
#define SHADEGEN_TESTS_REFERENCE_SURFACE_H

#include "raster.h"
#include "settings.h"
#include "vectors.h"

enum { TEXELS = 8 };

typedef struct Point {
    Vec position, normal, tangent, uv, color, uv2, object_position, carried;
    double handedness, alpha, carried_w;
} Point;

typedef struct Triangle {
    Point corners[3];
    double model[16];
    float clip[3 * 4];
} Triangle;

typedef struct Surface {
    Vec position, view, albedo, specular, emission, normal,
        facing; // the last is G on the viewer's side
    double alpha, occlusion;
} Surface;

typedef struct Pixel {
    Vec color;
    double alpha;
} Pixel;

// Set where hardware may fairly differ about the pixel that is being worked out.
static bool is_doubtful;

static inline Vec vector(const char *name) {
    return vec(setting(name)->numbers);
}

// Bilinear and repeating; white when there is no such texture.
static inline Pixel sample(const char *name, Vec uv) {
    const Setting *image = setting(name);
    Pixel sum = {all(image->count ? 0 : 1), image->count ? 0 : 1};
    double x = uv.x * TEXELS - 0.5;
    double y = uv.y * TEXELS - 0.5;
    for (long row = (long)floor(y); row < (long)floor(y) + 2; row++) {
        for (long column = (long)floor(x); column < (long)floor(x) + 2; column++) {
            double weight = (1 - fabs(x - (double)column)) * (1 - fabs(y - (double)row));
            const double *texel =
                image->numbers + 4 * ((row & (TEXELS - 1)) * TEXELS + (column & (TEXELS - 1)));
            sum =
                (Pixel){plus(sum.color, scaled(vec(texel), weight)), sum.alpha + texel[3] * weight};
        }
    }
    return sum;
}

// Every cube map shows the direction itself. APIs filter differently across its edges.
static inline Vec sample_cube(Vec to) {
    double sizes[] = {fabs(to.x), fabs(to.y), fabs(to.z)};
    double most = fmax(sizes[0], fmax(sizes[1], sizes[2]));
    is_doubtful |=
        (sizes[0] > 0.93 * most) + (sizes[1] > 0.93 * most) + (sizes[2] > 0.93 * most) > 1;
    return plus(all(0.55), scaled(to, 0.35 / most));
}

static inline bool is_richer(void) {
    return is("varyings", "carried");
}

static inline Vec skinned(const double *in, Vec v, double w) {
    Vec sum = all(0);
    for (size_t i = 0; i < 4; i++)
        sum = plus(sum,
                   scaled(transformed(setting("joints")->numbers + 16 * (size_t)in[18 + i], v, w),
                          in[22 + i]));
    return is("keywords", "SKINNED") ? sum : v;
}

static inline Point place(const double *in, const double *model) {
    Vec position = skinned(in, vec(in), 1);
    Vec normal = skinned(in, vec(in + 3), 0);
    Vec tangent = skinned(in, vec(in + 8), 0);
    Vec uv = {in[6], in[7], 0};
    double carried_w = in[16] + tangent.y;
    tangent.y += is_richer() ? 0.2 : 0;
    if (is("hooks", "vertex")) {
        position = plus(position, scaled(normal, number("swell") * sin(number("time"))));
        uv = plus(uv, vector("drift"));
    }
    Vec x = vec(model);
    Vec y = vec(model + 4);
    Vec z = vec(model + 8);
    double side = dot(cross(x, y), z) < 0 ? -1 : 1;
    Vec outward = plus(plus(scaled(cross(y, z), normal.x), scaled(cross(z, x), normal.y)),
                       scaled(cross(x, y), normal.z));
    return (Point){transformed(model, position, 1),
                   unit(scaled(outward, side)),
                   unit(transformed(model, tangent, 0)),
                   plus(times(uv, vector("uv.tiling")), vector("uv.offset")),
                   vec(in + 12),
                   vec(in + 16),
                   position,
                   x,
                   in[11] * side,
                   in[15],
                   carried_w};
}

static inline void project(Triangle *triangle, size_t corner, const double *camera, Vec position) {
    for (int row = 0; row < 4; row++)
        triangle->clip[4 * corner + (size_t)row] = (float)row_times(camera, row, position, 1);
}

static inline Triangle make_triangle(const double *vertices, const double *camera, Vec shift) {
    const double *model = setting("model_matrix")->numbers;
    Triangle triangle;
    for (int i = 0; i < 16; i++) {
        const double *column = vertices + 26 + (size_t)(i - i % 4);
        triangle.model[i] = is("keywords", "INSTANCED")
                                ? row_times(model, i % 4, vec(column), column[3])
                                : model[i];
    }
    triangle.model[12] += shift.x;
    triangle.model[13] += shift.y;
    triangle.model[14] += shift.z;
    for (size_t i = 0; i < 3; i++) {
        triangle.corners[i] = place(vertices + i * VERTEX_FLOATS, triangle.model);
        project(&triangle, i, camera, triangle.corners[i].position);
    }
    return triangle;
}

static inline Point between(const Triangle *triangle, const Hit *hit) {
    Point at = {.handedness = triangle->corners[0].handedness,
                .carried = triangle->corners[0].carried};
    for (size_t i = 0; i < 3; i++) {
        const Point *corner = &triangle->corners[i];
        double weight = hit->weights[i];
        at.position = plus(at.position, scaled(corner->position, weight));
        at.normal = plus(at.normal, scaled(corner->normal, weight));
        at.tangent = plus(at.tangent, scaled(corner->tangent, weight));
        at.uv = plus(at.uv, scaled(corner->uv, weight));
        at.color = plus(at.color, scaled(corner->color, weight));
        at.uv2 = plus(at.uv2, scaled(corner->uv2, weight));
        at.object_position = plus(at.object_position, scaled(corner->object_position, weight));
        at.alpha += corner->alpha * weight;
        at.carried_w += corner->carried_w * weight;
    }
    return at;
}

// Makes the point's normal G and its tangent T, and returns its bitangent.
static inline Vec make_frame(Point *at, const Point corners[3], Vec view) {
    Vec first = minus(corners[1].position, corners[0].position);
    Vec second = minus(corners[2].position, corners[0].position);
    at->normal = unit(is("shading", "flat") ? cross(first, second) : at->normal);
    at->normal = scaled(at->normal, is("shading", "flat") && dot(at->normal, view) < 0 ? -1 : 1);
    if (is("normal.tangents", "derived")) {
        Vec a = minus(corners[1].uv, corners[0].uv);
        Vec b = minus(corners[2].uv, corners[0].uv);
        Vec along_u = scaled(minus(scaled(first, b.y), scaled(second, a.y)), 1 / cross(a, b).z);
        Vec along_v = scaled(minus(scaled(second, a.x), scaled(first, b.x)), 1 / cross(a, b).z);
        at->tangent = minus(along_u, scaled(at->normal, dot(at->normal, along_u)));
        at->handedness = dot(cross(at->normal, at->tangent), along_v) < 0 ? -1 : 1;
    }
    at->tangent = unit(at->tangent);
    return scaled(cross(at->normal, at->tangent), at->handedness);
}

static inline double richer_gain(const Point *at, const Triangle *triangle, Vec view,
                                 const double *camera) {
    Vec here = at->position;
    double height = row_times(camera, 1, here, 1) / row_times(camera, 3, here, 1) / 2 + 0.5;
    double through_matrices = transformed(setting("view")->numbers, here, 1).y +
                              transformed(triangle->model, here, 1).x +
                              transformed(setting("warp")->numbers, here, 1).x +
                              transformed(setting("twist")->numbers, here, 1).y;
    return 0.4 + 0.1 * (at->carried.y + at->carried_w + at->color.y + at->uv2.y +
                        at->object_position.x + height + through_matrices +
                        sample("bumps", at->uv).color.x + sample_cube(view).y);
}

static inline void read_textures(const Point *at, Surface *surface) {
    Pixel texel = sample("diffuse_texture", at->uv);
    bool is_painted = number("diffuse.vertex_color") > 0;
    surface->albedo =
        times(times(vector("diffuse.color"), texel.color), is_painted ? at->color : all(1));
    surface->alpha =
        setting("diffuse.color")->numbers[3] * texel.alpha * (is_painted ? at->alpha : 1);
    surface->specular =
        times(times(vector("specular.color"), sample("specular_texture", at->uv).color),
              mix(all(1), surface->albedo, number("specular.tint")));
    surface->emission = times(vector("emission.color"), sample("emission_texture", at->uv).color);
    surface->occlusion =
        1 + (sample("occlusion_texture", at->uv).color.x - 1) * number("occlusion.strength");
}

// Returns false for a hole. Only a lit pass can turn alpha into coverage.
static inline bool make_surface(const Triangle *triangle, const Hit *hit, bool is_lit,
                                Surface *surface) {
    Point at = between(triangle, hit);
    surface->position = at.position;
    surface->view = unit(minus(vector("camera_position"), at.position));
    Vec bitangent = make_frame(&at, triangle->corners, surface->view);
    if (is_richer())
        at.uv = plus(at.uv, (Vec){0.1 * dot(surface->view, at.tangent),
                                  0.1 * dot(surface->view, bitangent), 0});
    double side = hit->is_front || is("shading", "flat") ? 1 : -1;
    Vec bump = setting("normal_texture")->count
                   ? minus(scaled(sample("normal_texture", at.uv).color, 2), all(1))
                   : (Vec){0, 0, 1};
    Vec tilt =
        scaled(plus(scaled(at.tangent, bump.x), scaled(bitangent, bump.y)), number("normal.scale"));
    surface->facing = scaled(at.normal, side);
    surface->normal = scaled(unit(plus(tilt, scaled(at.normal, bump.z))), side);
    read_textures(&at, surface);
    if (is_richer() && is_lit) {
        surface->occlusion *= 0.8;
        surface->albedo = scaled(surface->albedo, richer_gain(&at, triangle, surface->view,
                                                              setting("view_projection")->numbers));
    }
    if (is("hooks", "surface")) {
        surface->albedo = times(surface->albedo, vector("stain"));
        if (is("keywords", "GLOW"))
            surface->emission =
                plus(surface->emission, scaled(sample("mask", at.uv).color, 0.1 * number("steps")));
        if (number("has_holes") > 0 && at.uv.x < 0.4)
            return false;
    }
    if (is("blend", "premultiplied"))
        surface->albedo = scaled(surface->albedo, surface->alpha);
    return !is("blend", "cutout") || surface->alpha >= number("cutoff") ||
           (is_lit && number("alpha_to_coverage") > 0);
}

static inline bool is_culled(const Hit *hit) {
    return is("cull", hit->is_front ? "front" : "back");
}

#endif
