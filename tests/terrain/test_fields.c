/* The vector kernels against plain formulas, at the origin and far from it. */
#include <math.h>
#include <string.h>

#include "terrain/land.h"
#include "terrain/noise.h"
#include "terrain/scratch.h"

enum { COUNT = MAX_SCATTERED_SITES, SAMPLES = 4096 };
static const int32_t ORIGINS[] = {0, FAR_AWAY, -FAR_AWAY};

typedef struct Values {
    double at[COUNT];
} Values;

/* A field along a line of places that starts at (x, z). */
static Values evaluate(const char *field, int32_t x, int32_t z, int step_x, int step_z) {
    char *text = string_format("{'height': {'of': 'ramp', 'offset': 100}, 'spawn': %s, " BARE_BIOMES
                               ", 'fields': {'ramp': {'type': 'subtract', 'of': ['x', 'z'], "
                               "'scale': 0.25}}}",
                               field);
    Land land = land_open(text, 5);
    Sites *sites = &land.scratch->sites;
    for (int i = 0; i < COUNT; i++) sites->at[i] = (Site){.x = x + i * step_x, .z = z + i * step_z};
    sites_of_scatter(sites, land.terrain, COUNT);
    Values values;
    for (int i = 0; i < COUNT; i++) {
        values.at[i] = field_at(sites->values, land.terrain->preset.spawn, i);
    }
    land_close(&land);
    free(text);
    return values;
}

static void assert_near(double value, double expected, double tolerance) {
    if (!(fabs(value - expected) <= tolerance)) fail_msg("%.10g is not %.10g", value, expected);
}

static void arithmetic_is_exact_everywhere(void **state) {
    (void)state;
    const char *field =
        "{'type': 'add', 'scale': 2, 'offset': 3, 'of': ["
        "{'type': 'floor', 'of': {'type': 'divide', 'of': ['x', 7]}},"
        "{'type': 'abs', 'of': {'type': 'subtract', 'of': ['x', 'z', 50]}},"
        "{'type': 'multiply', 'of': [{'type': 'min', 'of': ['x', 'z']}, 0.5]},"
        "{'type': 'max', 'of': ['x', 'z', 4]}, {'type': 'divide', 'of': ['x', 0]}]}";
    for (int o = 0; o < COUNT_OF(ORIGINS); o++) {
        Values values = evaluate(field, ORIGINS[o] - 100, ORIGINS[o] + 90, 1, -1);
        for (int i = 0; i < COUNT; i++) {
            double x = ORIGINS[o] - 100 + i, z = ORIGINS[o] + 90 - i;
            double sum = floor(x / 7) + fabs(x - z - 50) + fmin(x, z) / 2 + fmax(fmax(x, z), 4);
            assert_near(values.at[i], sum * 2 + 3, 0);
        }
    }
}

static void sine_follows_the_library(void **state) {
    (void)state;
    for (int o = 0; o < COUNT_OF(ORIGINS); o++) {
        Values values = evaluate("{'type': 'sine', 'of': 'x', 'period': 97}", ORIGINS[o], 0, 1, 0);
        for (int i = 0; i < COUNT; i++) {
            assert_near(values.at[i], sin((ORIGINS[o] + i) % 97 * 2 * M_PI / 97), 1e-7);
        }
    }
}

static void curves_join_their_points_and_step(void **state) {
    (void)state;
    Values values = evaluate("{'type': 'curve', 'of': 'x', "
                             "'points': [[10, 1], [20, 6], [20, -4], [60, 4]]}",
                             0, 0, 1, 0);
    for (int x = 0; x < COUNT; x++) {
        double expected = x < 20 ? fmax(1, 1 + (x - 10) / 2.0) : fmin(4, -4 + (x - 20) / 5.0);
        assert_near(values.at[x], expected, 1e-12);
    }
}

static void slope_is_rise_over_run(void **state) {
    (void)state;
    Values values = evaluate("'slope'", FAR_AWAY, FAR_AWAY, 1, 0);
    for (int i = 0; i < COUNT; i++) assert_near(values.at[i], hypot(0.25, 0.25), 1e-12);
}

static void a_warp_moves_the_place_that_is_read(void **state) {
    (void)state;
    Values warped =
        evaluate("{'type': 'simplex', 'size': 9, 'seed': 1, 'warp': [5, -3]}", FAR_AWAY, 0, 1, 2);
    Values moved = evaluate("{'type': 'simplex', 'size': 9, 'seed': 1}", FAR_AWAY + 5, -3, 1, 2);
    Values other = evaluate("{'type': 'simplex', 'size': 9, 'seed': 2}", FAR_AWAY + 5, -3, 1, 2);
    assert_memory_equal(&warped, &moved, sizeof moved);
    assert_memory_not_equal(&other, &moved, sizeof moved);
}

static void white_noise_is_level_within_its_squares(void **state) {
    (void)state;
    Values values = evaluate("{'type': 'white', 'size': 3}", -FAR_AWAY, 0, 1, 0);
    for (int i = 1; i < COUNT; i++) assert_int_equal(values.at[i] == values.at[i - 1], i % 3 != 0);
}

/* Textbook gradient noise in doubles, with the generator's hash. */
static double reference_perlin(double x, double z, uint32_t seed) {
    x += (seed >> 24) / 256.0;
    z += (seed >> 16 & 255) / 256.0;
    double sum = 0;
    for (int corner = 0; corner < 4; corner++) {
        int64_t cell_x = (int64_t)floor(x) + corner % 2, cell_z = (int64_t)floor(z) + corner / 2;
        uint32_t hash = (uint32_t)cell_x * 0x9E3779B1U ^ (uint32_t)cell_z * 0x85EBCA77U ^ seed;
        hash *= 0x2C1B3C6DU;
        hash = (hash ^ hash >> 15) * 0x297A2D39U;
        double offsets[2] = {x - (double)cell_x, z - (double)cell_z}, weight = 2.2;
        for (int axis = 0; axis < 2; axis++) {
            double t = 1 - fabs(offsets[axis]);
            weight *= 6 * pow(t, 5) - 15 * pow(t, 4) + 10 * pow(t, 3);
        }
        sum += weight * ((int32_t)hash * offsets[0] + (int32_t)(hash << 10) * offsets[1]) / 0x1p31;
    }
    return sum;
}

static void scatter(Random *random, int32_t origin, double *x, double *z) {
    for (int i = 0; i < SAMPLES; i++) {
        x[i] = origin + random_real(random, -50000, 50000);
        z[i] = -origin + random_real(random, -50000, 50000);
    }
}

static void perlin_matches_the_textbook(void **state) {
    (void)state;
    Random random = {1};
    Node node = {.kind = NODE_PERLIN, .size = 37, .noise = {.octaves = 3, .roughness = 0.5F}};
    static double x[SAMPLES], z[SAMPLES], values[SAMPLES];
    for (int o = 0; o < COUNT_OF(ORIGINS); o++) {
        scatter(&random, ORIGINS[o], x, z);
        noise_fill(&node, 77, x, z, SAMPLES, values);
        for (int i = 0; i < SAMPLES; i++) {
            double sum = 0;
            for (uint32_t octave = 0; octave < 3; octave++) {
                double finer = 1 << octave;
                sum += reference_perlin((x[i] + 0.5) * finer / 37, (z[i] + 0.5) * finer / 37,
                                        (77 + octave) * 0xC2B2AE3DU) /
                       finer;
            }
            assert_near(values[i], sum / sqrt(1 + 0.25 + 0.0625), 1e-4);
        }
    }
}

static void noise_is_smooth_and_of_its_stated_spread(void **state) {
    (void)state;
    Random random = {2};
    static double x[SAMPLES], z[SAMPLES], values[SAMPLES], beside[SAMPLES];
    for (int round = 0; round < 9; round++) {
        Node node = {
            .kind = (NodeKind)(NODE_PERLIN + round / 3), .size = 10, .noise = {.octaves = 1}};
        scatter(&random, ORIGINS[round % 3], x, z);
        noise_fill(&node, 3, x, z, SAMPLES, values);
        for (int i = 0; i < SAMPLES; i++) x[i] += 0.1;
        noise_fill(&node, 3, x, z, SAMPLES, beside);
        double squares = 0;
        int unchanged = 0;
        for (int i = 0; i < SAMPLES; i++) {
            assert_near(values[i], beside[i], 0.08);
            unchanged += values[i] == beside[i];
            squares += values[i] * values[i];
        }
        assert_in_range(unchanged, 0, 4);
        if (node.kind != NODE_CELLULAR) assert_near(sqrt(squares / SAMPLES), 0.4, 0.03);
    }
}

static void both_kernels_give_the_same_bits(void **state) {
    (void)state;
    Random random = {3};
    static double x[SAMPLES], z[SAMPLES], values[2][SAMPLES];
    for (int round = 0; round < 36; round++) {
        Node node = {.kind = (NodeKind)(NODE_PERLIN + round % 4),
                     .size = random_real(&random, 1, 500)};
        node.noise = (Noise){.octaves = random_int(&random, 1, 6),
                             .roughness = 0.6F,
                             .ridged = round % 5 == 0,
                             .output = (CellOutput)(round / 12)};
        scatter(&random, ORIGINS[round % 3], x, z);
        for (int path = 0; path < 2; path++) {
            simd_allow(path);
            noise_fill(&node, (uint32_t)round, x, z, SAMPLES, values[path]);
        }
        assert_memory_equal(values[0], values[1], sizeof values[0]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic_is_exact_everywhere),
        cmocka_unit_test(sine_follows_the_library),
        cmocka_unit_test(curves_join_their_points_and_step),
        cmocka_unit_test(slope_is_rise_over_run),
        cmocka_unit_test(a_warp_moves_the_place_that_is_read),
        cmocka_unit_test(white_noise_is_level_within_its_squares),
        cmocka_unit_test(perlin_matches_the_textbook),
        cmocka_unit_test(noise_is_smooth_and_of_its_stated_spread),
        cmocka_unit_test(both_kernels_give_the_same_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
