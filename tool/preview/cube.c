#include "preview/cube.h"

#include "base/number.h"
#include "generate/recipe.h"

#include <math.h>

enum { FACES = 6, MOST_SIDE = 256 };

static const double HALF_TURN = 3.14159265358979;

static void direction_of(size_t face, double s, double t, double *to) {
    const double faces[FACES][3] = {{1, -t, -s}, {-1, -t, s}, {s, 1, t},
                                    {s, -1, -t}, {s, -t, 1},  {-s, -t, -1}};
    for (size_t i = 0; i < 3; i++)
        to[i] = faces[face][i] / sqrt(1 + s * s + t * t);
}

static double ramp(double value, double from, double to) {
    return fmin(fmax((value - from) / (to - from), 0), 1);
}

// A sky over a dark, tiled floor, with two lamps.
static void paint_studio(const double *to, uint8_t *texel) {
    static const double horizon[] = {0.9, 0.82, 0.72};
    static const double zenith[] = {0.08, 0.2, 0.5};
    static const double floor_color[] = {0.1, 0.085, 0.07};
    double away = fmax(-to[1], 0.02);
    double tiles = sin(2.5 * to[0] / away) * sin(2.5 * to[2] / away);
    double ground =
        1 + (ramp(tiles, -0.05, 0.05) - 0.5) * ramp(away, 0.05, 0.4) + 2 * ramp(away, 0.3, 0);
    double lamps = ramp(-0.55 * to[0] + 0.68 * to[1] + 0.49 * to[2], 0.955, 0.965) +
                   0.6 * ramp(0.85 * to[0] + 0.45 * to[1] + 0.27 * to[2], 0.975, 0.982);
    for (size_t i = 0; i < 3; i++) {
        double sky = horizon[i] + (zenith[i] - horizon[i]) * sqrt(fmax(to[1], 0)) + lamps;
        double light =
            floor_color[i] * ground + (sky - floor_color[i] * ground) * ramp(to[1], -0.01, 0.01);
        texel[i] = (uint8_t)lroundf(UINT8_MAX * linear_to_srgb((float)fmin(light, 1)));
    }
    texel[3] = UINT8_MAX;
}

static void look_up(Picture picture, const double *to, uint8_t *texel) {
    double x = (0.5 + atan2(to[0], -to[2]) / (2 * HALF_TURN) + 1) * (double)picture.width - 0.5;
    double y = fmax(acos(to[1]) / HALF_TURN * (double)picture.height - 0.5, 0);
    for (size_t i = 0; i < 4; i++) {
        double sum = 0;
        for (size_t corner = 0; corner < 4; corner++) {
            size_t column = (size_t)x + corner % 2;
            size_t row = (size_t)y + corner / 2;
            double weight = (1 - fabs(x - (double)column)) * (1 - fabs(y - (double)row));
            sum += weight * picture_at(picture, column % picture.width,
                                       row < picture.height ? row : picture.height - 1)[i];
        }
        texel[i] = (uint8_t)lround(sum);
    }
}

Picture cube_faces(Task *task, const Parameter *texture) {
    Picture picture;
    Text file;
    bool has_image = picture_load(task, &texture->image, &picture, &file);
    if (!has_image && !parameter_is_built_in(texture))
        return picture_filled(&task->arena, 1, FACES, texture->value);
    size_t side =
        has_image && picture.height < (size_t)2 * MOST_SIDE ? (picture.height + 1) / 2 : MOST_SIDE;
    Picture faces = picture_make(&task->arena, side, FACES * side);
    for (size_t y = 0; y < faces.height; y++) {
        for (size_t x = 0; x < side; x++) {
            double to[3];
            direction_of(y / side, (double)(2 * x + 1) / (double)side - 1,
                         (double)(2 * (y % side) + 1) / (double)side - 1, to);
            if (has_image)
                look_up(picture, to, picture_at(faces, x, y));
            else
                paint_studio(to, picture_at(faces, x, y));
        }
    }
    return faces;
}
