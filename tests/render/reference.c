// The equations of docs/lighting.md and the hooks of samples.py, sharing nothing with the tool.
// Reads settings, and writes red, green, blue, alpha and "is it worth comparing" for each pixel.
#include "raster.h"
#include "settings.h"
#include "vectors.h"

enum { TEXELS = 8, LIGHT_FLOATS = 13 };

// Light before the surface's colours multiply it.
typedef struct Sums {
    Vec ambient, diffuse, specular;
} Sums;

typedef struct Point {
    Vec position, normal, tangent, uv, color;
    double handedness, alpha;
    Sums sums;
} Point;

typedef struct Surface {
    Vec albedo, specular, emission, normal;
    double alpha;
} Surface;

typedef struct Pixel {
    Vec color;
    double alpha;
} Pixel;

static Vec vector(const char *name) {
    return vec(setting(name)->numbers);
}

// Bilinear and repeating; white when there is no such texture.
static Pixel sample(const char *name, Vec uv) {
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

static Vec ambient_at(Vec n) {
    if (is("ambient.source", "flat"))
        return vector("ambient_sky");
    if (is("ambient.source", "gradient"))
        return mix(vector("ambient_equator"), vector(n.y > 0 ? "ambient_sky" : "ambient_ground"),
                   fabs(n.y));
    if (is("ambient.source", "constant"))
        return all(1);
    const double basis[] = {1,
                            n.y,
                            n.z,
                            n.x,
                            n.x * n.y,
                            n.y * n.z,
                            3 * n.z * n.z - 1,
                            n.x * n.z,
                            n.x * n.x - n.y * n.y};
    Vec sum = all(0);
    for (size_t i = 0; i < 9; i++)
        sum = plus(sum, scaled(vec(setting("ambient_sh")->numbers + 4 * i), basis[i]));
    return (Vec){fmax(sum.x, 0), fmax(sum.y, 0), fmax(sum.z, 0)};
}

static double falloff(double distance, double range) {
    if (is("attenuation", "range"))
        return pow(saturate(1 - pow(distance / range, 4)) / distance, 2);
    return pow(distance, is("attenuation", "inverse") ? -1 : is("attenuation", "none") ? 0 : -2);
}

static double highlight(Vec n, Vec l, Vec v) {
    double facing = dot(n, l);
    double cosine =
        is("model", "phong") ? dot(minus(scaled(n, 2 * facing), l), v) : dot(n, unit(plus(l, v)));
    double strength =
        is("model", "lambert") ? 0 : pow(fmax(cosine, 0), number("specular.shininess"));
    if (is("specular.terminator", "none"))
        return strength;
    return strength * (is("specular.terminator", "hard") ? facing > 0 : fmax(facing, 0));
}

// A light is its position (4), colour (3), range, direction (3) and cone (2).
static void add_light(Sums *sums, const double *light, Vec position, Vec n) {
    Vec to_light = minus(vec(light), scaled(position, light[3]));
    Vec l = unit(to_light);
    Vec axis = vec(light + 8);
    double strength = light[3] > 0 ? falloff(sqrt(dot(to_light, to_light)), light[7]) : 1;
    if (dot(axis, axis) > 0) {
        double t = saturate((-dot(l, axis) - light[11]) / (light[12] - light[11]));
        strength *= t * t * (3 - 2 * t);
    }
    double diffuse = is("terms", "diffuse") * fmax(dot(n, l), 0);
    double specular =
        is("terms", "specular") * highlight(n, l, unit(minus(vector("camera_position"), position)));
    if (is("hooks", "light") && (is("terms", "diffuse") || is("terms", "specular"))) {
        diffuse = pow(dot(n, l) * 0.5 + 0.5, 2);
        specular = setting("sheen")->numbers[1];
    }
    sums->diffuse = plus(sums->diffuse, scaled(vec(light + 4), strength * diffuse));
    sums->specular = plus(sums->specular, scaled(vec(light + 4), strength * specular));
}

static Sums light_sums(Vec position, Vec n, size_t first, size_t end) {
    Sums sums = {.ambient = ambient_at(n)};
    for (size_t i = first; i < end; i++)
        add_light(&sums, setting("lights")->numbers + i * LIGHT_FLOATS, position, n);
    return sums;
}

static Point place(const double *in) {
    const double *model = setting("model_matrix")->numbers;
    Vec position = vec(in);
    Vec uv = {in[6], in[7], 0};
    if (is("hooks", "vertex")) {
        position = plus(position, scaled(vec(in + 3), number("swell") * sin(number("time"))));
        uv = plus(uv, vector("drift"));
    }
    double volume = dot(cross(vec(model), vec(model + 4)), vec(model + 8));
    return (Point){.position = transformed(model, position, 1),
                   .normal = unit(transformed(setting("normal_matrix")->numbers, vec(in + 3), 0)),
                   .tangent = unit(transformed(model, vec(in + 8), 0)),
                   .uv = plus(times(uv, vector("uv.tiling")), vector("uv.offset")),
                   .color = vec(in + 12),
                   .handedness = in[11] * (volume < 0 ? -1 : 1),
                   .alpha = in[15]};
}

static Point between(const Point corners[3], const Hit *hit, size_t first, size_t end) {
    Point at = {.handedness = corners[0].handedness};
    for (size_t i = 0; i < 3; i++) {
        const Point *corner = &corners[i];
        double weight = hit->weights[i];
        Sums sums = light_sums(corner->position, scaled(corner->normal, hit->is_front ? 1 : -1),
                               first, end);
        at.position = plus(at.position, scaled(corner->position, weight));
        at.normal = plus(at.normal, scaled(corner->normal, weight));
        at.tangent = plus(at.tangent, scaled(corner->tangent, weight));
        at.uv = plus(at.uv, scaled(corner->uv, weight));
        at.color = plus(at.color, scaled(corner->color, weight));
        at.alpha += corner->alpha * weight;
        at.sums.ambient = plus(at.sums.ambient, scaled(sums.ambient, weight));
        at.sums.diffuse = plus(at.sums.diffuse, scaled(sums.diffuse, weight));
        at.sums.specular = plus(at.sums.specular, scaled(sums.specular, weight));
    }
    return at;
}

static Vec normal_at(const Point *at, const Point corners[3], bool is_front) {
    Vec g = unit(at->normal);
    if (is("shading", "flat")) {
        g = unit(cross(minus(corners[1].position, corners[0].position),
                       minus(corners[2].position, corners[0].position)));
        g = scaled(g, dot(g, minus(vector("camera_position"), at->position)) < 0 ? -1 : 1);
    }
    if (setting("normal_texture")->count) {
        Vec bump = minus(scaled(sample("normal_texture", at->uv).color, 2), all(1));
        Vec t = scaled(unit(at->tangent), number("normal.scale"));
        g = unit(plus(plus(scaled(t, bump.x), scaled(cross(g, t), bump.y * at->handedness)),
                      scaled(g, bump.z)));
    }
    return scaled(g, is_front || is("shading", "flat") ? 1 : -1);
}

// Returns false for a hole.
static bool make_surface(const Point *at, Surface *surface) {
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
    if (is("hooks", "surface")) {
        surface->albedo = times(surface->albedo, vector("stain"));
        if (is("keywords", "GLOW"))
            surface->emission = plus(surface->emission,
                                     scaled(sample("mask", at->uv).color, 0.1 * number("steps")));
        if (number("has_holes") > 0 && at->uv.x < 0.4)
            return false;
    }
    if (is("blend", "premultiplied"))
        surface->albedo = scaled(surface->albedo, surface->alpha);
    return !is("blend", "cutout") || surface->alpha >= number("cutoff");
}

static Vec shade(const Surface *surface, Sums sums, bool is_add) {
    Vec color = plus(times(surface->albedo, sums.diffuse), times(surface->specular, sums.specular));
    Vec ambient = times(times(sums.ambient, vector("ambient.color")),
                        number("ambient.tinted") > 0 ? surface->albedo : all(1));
    color = plus(color, scaled(ambient, !is_add && is("terms", "ambient")));
    color = plus(color, scaled(surface->emission, !is_add && is("terms", "emission")));
    if (is("model", "unlit"))
        color = plus(surface->albedo, surface->emission);
    if (is("hooks", "final"))
        color = is_add ? scaled(color, 0.5)
                       : times(color, is("keywords", "COLD") ? vector("grade") : all(0.9));
    return color;
}

static void blend(Pixel *pixel, Vec color, double alpha, bool is_add) {
    bool adds = is_add || is("blend", "additive");
    alpha = is("blend", "opaque") || is("blend", "cutout") ? 1 : alpha;
    color = scaled(color, is("blend", "premultiplied") ? 1 : alpha);
    pixel->color = plus(color, scaled(pixel->color, adds ? 1 : 1 - alpha));
    pixel->alpha = adds ? pixel->alpha : alpha + pixel->alpha * (1 - alpha);
}

static void draw_pixel(Pixel *pixel, const Point corners[3], const Hit *hit) {
    size_t count = is("model", "unlit") ? 1 : setting("lights")->count / LIGHT_FLOATS;
    size_t a_pass = is("pass", "forward") ? count : 1;
    for (size_t first = 0; first < count; first += a_pass) {
        Point at = between(corners, hit, first, first + a_pass);
        Surface surface;
        if (is("cull", hit->is_front ? "front" : "back") || !make_surface(&at, &surface))
            return;
        Sums sums =
            light_sums(at.position, normal_at(&at, corners, hit->is_front), first, first + a_pass);
        blend(pixel, shade(&surface, is("shading", "vertex") ? at.sums : sums, first > 0),
              surface.alpha, first > 0);
    }
}

static void draw_triangle(const double *vertices, float out[SIDE][SIDE][5]) {
    Point corners[3];
    float clip[3 * 4];
    for (size_t i = 0; i < 3; i++) {
        corners[i] = place(vertices + i * VERTEX_FLOATS);
        for (int row = 0; row < 4; row++)
            clip[4 * i + (size_t)row] =
                (float)row_times(setting("view_projection")->numbers, row, corners[i].position, 1);
    }
    for (int i = 0; i < SIDE * SIDE; i++) {
        Hit hit = raster_hit(clip, i % SIDE, i / SIDE);
        Pixel pixel = {vector("background"), setting("background")->numbers[3]};
        if (hit.inside < 0.01f) // rasterisers may differ about an edge
            continue;
        draw_pixel(&pixel, corners, &hit);
        const double values[] = {pixel.color.x, pixel.color.y, pixel.color.z, pixel.alpha, 1};
        for (size_t channel = 0; channel < 5; channel++)
            out[i / SIDE][i % SIDE][channel] = (float)values[channel];
    }
}

int main(void) {
    static float out[SIDE][SIDE][5];
    settings_read();
    const Setting *mesh = setting("mesh");
    for (size_t at = 0; at < mesh->count; at += (size_t)3 * VERTEX_FLOATS)
        draw_triangle(mesh->numbers + at, out);
    return fwrite(out, sizeof out, 1, stdout) != 1;
}
