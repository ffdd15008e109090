// The equations of docs/lighting.md and the hooks of samples.py, sharing nothing with the tool.
// Reads settings, and writes red, green, blue, alpha and "is it worth comparing" for each pixel.
#include "reference_shadows.h"

enum { LIGHT_FLOATS = 15 };

// Light before the surface's colours multiply it. Nothing multiplies the white part.
typedef struct Sums {
    Vec ambient, diffuse, specular, white;
} Sums;

typedef struct Canvas {
    float pixels[SIDE * SIDE][5];
    int covers[SIDE * SIDE]; // how many triangles are drawn there, or nearly; a doubt counts as two
} Canvas;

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
    if (number("specular.normalized") > 0)
        strength *= (number("specular.shininess") + 2) / (is("model", "phong") ? 2 : 8);
    if (is("specular.terminator", "none"))
        return strength;
    return strength * (is("specular.terminator", "hard") ? facing > 0 : fmax(facing, 0));
}

// A light is its position (4), colour (3), range, direction (3), cone (2) and shadow layers (2).
static void add_light(Sums *sums, const double *light, Vec position, Vec n, double strength) {
    Vec to_light = minus(vec(light), scaled(position, light[3]));
    Vec l = unit(to_light);
    Vec v = unit(minus(vector("camera_position"), position));
    Vec axis = vec(light + 8);
    strength *= light[3] > 0 ? falloff(sqrt(dot(to_light, to_light)), light[7]) : 1;
    if (dot(axis, axis) > 0) {
        double t = saturate((-dot(l, axis) - light[11]) / (light[12] - light[11]));
        strength *= t * t * (3 - 2 * t);
    }
    double diffuse = is("terms", "diffuse") * fmax(dot(n, l), 0);
    double specular = is("terms", "specular") * highlight(n, l, v);
    double white = number("specular.fresnel") * pow(1 - saturate(dot(v, unit(plus(l, v)))), 5);
    if (is("hooks", "light")) {
        diffuse = pow(dot(n, l) * 0.5 + 0.5, 2);
        specular = setting("sheen")->numbers[1];
    }
    sums->diffuse = plus(sums->diffuse, scaled(vec(light + 4), strength * diffuse));
    sums->specular =
        plus(sums->specular, scaled(vec(light + 4), strength * specular * (1 - white)));
    sums->white = plus(sums->white, scaled(vec(light + 4), strength * specular * white));
}

static Sums light_sums(const Triangle *triangle, const Hit *hit, const Surface *surface,
                       size_t first, size_t end) {
    bool is_gouraud = is("shading", "vertex");
    Sums sums = {0};
    for (size_t corner = 0; corner < (is_gouraud ? 3U : 1U); corner++) {
        const Point *point = &triangle->corners[corner];
        Vec n = is_gouraud ? scaled(point->normal, hit->is_front ? 1 : -1) : surface->normal;
        double weight = is_gouraud ? hit->weights[corner] : 1;
        sums.ambient = plus(sums.ambient, scaled(ambient_at(n), weight));
        for (size_t i = first; i < end; i++) {
            const double *light = setting("lights")->numbers + i * LIGHT_FLOATS;
            double shadow = shadow_at(surface, (size_t)light[13], (size_t)light[14]);
            shadow = is_richer() && is("hooks", "light") ? 0.3 + 0.7 * shadow : shadow;
            add_light(&sums, light, is_gouraud ? point->position : surface->position, n,
                      weight * shadow);
        }
    }
    return sums;
}

static Vec reflection(const Surface *surface) {
    double facing = dot(surface->normal, surface->view);
    double share = 1 + (pow(1 - saturate(facing), 5) - 1) * number("reflection.fresnel");
    Vec seen = sample_cube(minus(scaled(surface->normal, 2 * facing), surface->view));
    return scaled(times(seen, vector("reflection.color")), share * surface->occlusion);
}

static Vec shade(const Surface *surface, Sums sums, bool is_add) {
    Vec color =
        plus(plus(times(surface->albedo, sums.diffuse), times(surface->specular, sums.specular)),
             sums.white);
    Vec ambient = times(times(sums.ambient, vector("ambient.color")),
                        number("ambient.tinted") > 0 ? surface->albedo : all(1));
    color = plus(color, scaled(ambient, surface->occlusion * (!is_add && is("terms", "ambient"))));
    color = plus(color, scaled(surface->emission, !is_add && is("terms", "emission")));
    if (is("model", "unlit"))
        color = plus(surface->albedo, surface->emission);
    if (setting("reflection.color")->count && !is_add)
        color = plus(color, reflection(surface));
    if (is("hooks", "final"))
        color = is_add ? scaled(color, 0.5)
                       : times(color, is("keywords", "COLD") ? vector("grade") : all(0.9));
    return is("blend", "multiply") ? mix(all(1), color, surface->alpha) : color;
}

static double encoded(double light) {
    return light <= 0.0031308 ? 12.92 * fmax(light, 0) : 1.055 * pow(light, 1 / 2.4) - 0.055;
}

static Vec finish(Vec color, Vec position, Vec haze) {
    const double *fog = setting("fog")->numbers;
    Vec away = minus(vector("camera_position"), position);
    double d = sqrt(dot(away, away));
    if (is("features", "fog"))
        color = mix(haze, color,
                    (1 - saturate((d - fog[0]) * fog[1])) * exp(-fog[2] * d - pow(fog[3] * d, 2)));
    return is("features", "srgb") ? (Vec){encoded(color.x), encoded(color.y), encoded(color.z)}
                                  : color;
}

static void blend(Pixel *pixel, Vec color, const Surface *surface, bool is_add) {
    bool adds = is_add || is("blend", "additive");
    bool is_solid = is("blend", "opaque") || is("blend", "cutout");
    double alpha = is_solid ? 1 : surface->alpha;
    Vec haze = is("blend", "multiply")
                   ? all(1)
                   : scaled(vector("fog_color"), adds                           ? 0
                                                 : is("blend", "premultiplied") ? alpha
                                                                                : 1);
    color = finish(color, surface->position, haze);
    if (is("blend", "multiply")) {
        pixel->color = times(pixel->color, color);
        return;
    }
    color = scaled(color, is("blend", "premultiplied") ? 1 : alpha);
    pixel->color = plus(color, scaled(pixel->color, adds ? 1 : 1 - alpha));
    if (!adds)
        pixel->alpha =
            number("alpha_to_coverage") > 0 ? surface->alpha : alpha + pixel->alpha * (1 - alpha);
}

static void draw_lit(Pixel *pixel, const Triangle *triangle, const Hit *hit,
                     const Surface *surface) {
    size_t count = is("model", "unlit") ? 1 : setting("lights")->count / LIGHT_FLOATS;
    size_t a_pass = is("pass", "forward") ? count : 1;
    for (size_t first = 0; first < count; first += a_pass)
        blend(pixel,
              shade(surface, light_sums(triangle, hit, surface, first, first + a_pass), first > 0),
              surface, first > 0);
}

// On the screen, a corner moves the way that a small step along its normal takes it.
static void widen(Triangle *triangle, size_t corner, const double *camera) {
    const Point *point = &triangle->corners[corner];
    double width = number("outline.width");
    float *clip = triangle->clip + 4 * corner;
    Vec beside =
        plus(point->position, scaled(point->normal, is("outline.unit", "world") ? width : 1e-3));
    Vec step = minus(scaled(transformed(camera, beside, 1), 1 / row_times(camera, 3, beside, 1)),
                     scaled(transformed(camera, point->position, 1),
                            1 / row_times(camera, 3, point->position, 1)));
    step = scaled(unit((Vec){step.x, step.y, 0}), 2 * width * (double)clip[3]);
    clip[0] += (float)step.x;
    clip[1] += (float)step.y;
    if (is("outline.unit", "world"))
        project(triangle, corner, camera, beside);
}

static void draw_triangle(Canvas *canvas, const double *vertices, bool is_outline) {
    const double *camera = setting("view_projection")->numbers;
    Triangle triangle = make_triangle(vertices, camera, all(0));
    for (size_t corner = 0; is_outline && corner < 3; corner++)
        widen(&triangle, corner, camera);
    for (int i = 0; i < SIDE * SIDE; i++) {
        Hit hit = raster_hit(triangle.clip, i % SIDE, i / SIDE);
        if (hit.inside < -0.012f)
            continue;
        bool is_drawn = is_outline ? !hit.is_front : !is_culled(&hit);
        Pixel pixel = {vector("background"), setting("background")->numbers[3]};
        Surface surface;
        is_doubtful = hit.inside < 0.012f; // rasterisers may differ about an edge
        if (is_drawn && make_surface(&triangle, &hit, !is_outline, &surface)) {
            if (is_outline)
                pixel = (Pixel){
                    finish(vector("outline.color"), surface.position, vector("fog_color")), 1};
            else
                draw_lit(&pixel, &triangle, &hit, &surface);
        }
        const double values[] = {pixel.color.x, pixel.color.y, pixel.color.z, pixel.alpha, 1};
        for (size_t channel = 0; channel < 5 && (is_drawn || !canvas->covers[i]); channel++)
            canvas->pixels[i][channel] = (float)values[channel];
        canvas->covers[i] += is_drawn ? 1 + is_doubtful : 0;
    }
}

int main(void) {
    static Canvas canvas;
    settings_read();
    const Setting *mesh = setting("mesh");
    size_t triangles = mesh->count / VERTEX_FLOATS / 3;
    for (size_t i = 0; i < triangles * LAYERS && is("features", "shadows"); i++)
        cast_shadow(mesh->numbers + i / LAYERS * 3 * VERTEX_FLOATS, i % LAYERS);
    for (size_t i = 0; i < triangles * (setting("outline.width")->count ? 2 : 1); i++)
        draw_triangle(&canvas, mesh->numbers + i % triangles * 3 * VERTEX_FLOATS, i >= triangles);
    for (int i = 0; i < SIDE * SIDE; i++)
        canvas.pixels[i][4] *= canvas.covers[i] < 2 ? 1.0f : 0.0f;
    return fwrite(canvas.pixels, sizeof canvas.pixels, 1, stdout) != 1;
}
