/* The renderer's parts on their own: mipmaps, the sieve, the quad pool, icons and devices. */
#include "content/content.h"

#include "render/blocks/mipmaps.h"
#include "render/renderer.h"
#include "render/studio.h"

enum { TEXTURE_SIZE = 32, GRID = 48, ICON_SIZE = 32 };

static void mipmaps_keep_coverage_and_colour(void **state) {
    (void)state;
    Random random = {1};
    for (int percent = 10; percent < 100; percent += 20) {
        AshColor full[TEXTURE_SIZE * TEXTURE_SIZE], small[TEXTURE_SIZE * TEXTURE_SIZE];
        double solid = 0;
        for (int i = 0; i < COUNT_OF(full); i++) {
            bool is_solid = random_int(&random, 0, 99) < percent;
            full[i] = is_solid ? (AshColor){40, 180, 60, 255} : (AshColor){0};
            solid += is_solid;
        }
        for (int size = TEXTURE_SIZE; size >= 1; size /= 2) {
            mipmap_shrink(full, TEXTURE_SIZE, small, size, true);
            int kept = 0;
            for (int i = 0; i < size * size; i++) {
                kept += small[i].a >= CUTOUT_THRESHOLD;
                assert_int_equal(small[i].g, 180);
            }
            assert_below(fabs(kept - solid / COUNT_OF(full) * size * size), 1);
        }
    }
}

static ScreenQuad random_quad(Random *random) {
    float numbers[6];
    for (int i = 0; i < 6; i++)
        numbers[i] = (float)(i < 2 ? random_real(random, -8, GRID) : random_real(random, -20, 20));
    if (random_int(random, 0, 2) == 0) numbers[3] = 0; /* a level edge */
    Four u = {0, 1, 1, 0}, v = {0, 0, 1, 1};
    return (ScreenQuad){.x = numbers[0] + u * numbers[2] + v * numbers[4],
                        .y = numbers[1] + u * numbers[3] + v * numbers[5]};
}

/* Pixels from the nearest edge: positive inside, whichever way the quad is wound. */
static float inside_by(const ScreenQuad *quad, int x, int y) {
    Four sides;
    for (int i = 0; i < 4; i++) {
        float run = quad->x[(i + 1) % 4] - quad->x[i], rise = quad->y[(i + 1) % 4] - quad->y[i];
        sides[i] =
            (run * ((float)y - quad->y[i]) - rise * ((float)x - quad->x[i])) / hypotf(run, rise);
    }
    return fmaxf(four_least(sides), -four_most(sides));
}

static void coverage_never_hides_what_shows(void **state) {
    (void)state;
    Random random = {2};
    Coverage coverage = {0};
    int hidden = 0;
    for (int round = 0; round < 10; round++) {
        float depths[GRID * GRID];
        for (int i = 0; i < GRID * GRID; i++) depths[i] = INFINITY;
        coverage_clear(&coverage, GRID, GRID);
        for (int n = 0; n < 200; n++) {
            ScreenQuad quad = random_quad(&random);
            float depth = (float)random_real(&random, 1, 20) + (float)n / 4;
            bool shows = coverage_place(&coverage, &quad, (Four){0} + depth) &&
                         coverage_shows(&coverage, &quad);
            bool covers = shows && quad.area > 0;
            if (covers) coverage_add(&coverage, &quad);
            for (int i = 0; i < GRID * GRID; i++) {
                float inside = inside_by(&quad, i % GRID, i / GRID);
                if (inside > -0.003F && depth < depths[i]) assert_true(shows);
                if (inside > -0.003F && covers) depths[i] = fminf(depths[i], depth);
            }
            hidden += !shows;
        }
    }
    assert_below(300, hidden);
    coverage_free(&coverage);
}

static void assert_holds(const QuadPool *pool, const QuadSpace *space, uint32_t quad,
                         uint32_t mark) {
    if (!space->chunks) abort();
    uint32_t texel = quad_space_texel(space, quad), read[4];
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                           pool->pages.items[space->page].texture, 0);
    glReadPixels((GLint)(texel % PAGE_WIDTH), (GLint)(texel / PAGE_WIDTH), 1, 1, GL_RGBA_INTEGER,
                 GL_UNSIGNED_INT, read);
    assert_int_equal(read[0], mark);
    assert_int_equal(read[1], quad);
}

static void the_pool_keeps_quads_apart_and_stays_small(void **state) {
    (void)state;
    enum { MESHES = 100, LARGEST = 12000, PAGE_BYTES = PAGE_WIDTH * PAGE_ROWS * sizeof(Quad) };
    Random random = {3};
    QuadPool pool = {0};
    QuadSpace spaces[MESHES] = {0};
    uint32_t counts[MESHES] = {0};
    Quad *quads = NEW_ARRAY(Quad, LARGEST);
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    for (int step = 0; step < 1000; step++) {
        uint32_t mesh = (uint32_t)random_int(&random, 0, MESHES - 1);
        if (counts[mesh]) {
            assert_holds(&pool, &spaces[mesh], (uint32_t)(random_bits(&random) % counts[mesh]),
                         mesh);
            assert_holds(&pool, &spaces[mesh], counts[mesh] - 1, mesh);
            quad_pool_give_back(&pool, &spaces[mesh]);
        }
        counts[mesh] = (uint32_t)random_int(&random, 1, LARGEST);
        for (uint32_t i = 0; i < counts[mesh]; i++) quads[i] = (Quad){.place = mesh, .shape = i};
        spaces[mesh] = quad_pool_take(&pool, counts[mesh]);
        quad_pool_write(&pool, &spaces[mesh], 0, quads, counts[mesh]);
        assert_true(quad_pool_bytes(&pool) <= 2 * (size_t)PAGE_BYTES);
    }
    QuadSpace huge = quad_pool_take(&pool, PAGE_WIDTH * PAGE_ROWS + 1);
    assert_int_equal(quad_pool_bytes(&pool), 4 * (size_t)PAGE_BYTES);
    for (int mesh = 0; mesh < MESHES; mesh++) quad_pool_give_back(&pool, &spaces[mesh]);
    quad_pool_give_back(&pool, &huge);
    assert_int_equal(quad_pool_bytes(&pool), PAGE_BYTES);
    glDeleteFramebuffers(1, &framebuffer);
    quad_pool_free(&pool);
    free(quads);
}

static void only_distant_leaves_turn_solid(void **state) {
    Studio *studio = *state;
    const BlockTable *table = &ash_world_content(studio->world)->blocks;
    const BlockState *leaves = &table->states[fixture_block(studio->world, "leaves")];
    const BlockState *glass = &table->states[fixture_block(studio->world, "glass")];
    Quad leaf = {.shape = (uint32_t)leaves->faces[ASH_UP] << QUAD_FACE_SHIFT};
    Quad quads[] = {leaf, leaf, leaf, {.shape = (uint32_t)glass->faces[ASH_UP] << QUAD_FACE_SHIFT}};
    quads[1].place = 1U << QUAD_INNER_SHIFT;
    quads[2].shape |= SECTION_LAST | SECTION_LAST << 5; /* it reaches towards the eye */

    Crowns crowns = {0};
    crowns_begin(&crowns, table);
    crowns_divide(&crowns, quads, 4, (AshCell){47, 0, 0});
    assert_int_equal(crowns.cutout.count, 4);
    crowns_divide(&crowns, quads, 4, (AshCell){60, 0, 0});
    assert_int_equal(crowns.cutout.count, 4 + 2);
    assert_int_equal(crowns.solid.count, 1);
    assert_int_equal(table->faces[quad_face(crowns.solid.items[0])].pass, PASS_OPAQUE);
    crowns_free(&crowns);
}

static void every_block_has_an_icon(void **state) {
    Studio *studio = *state;
    const AshContent *content = ash_world_content(studio->world);
    AshColor icon[ICON_SIZE * ICON_SIZE];
    for (int block = 0; block < content->blocks.state_count; block++) {
        ash_paint_block_icon(content, (AshBlock)block, ICON_SIZE, icon, ICON_SIZE);
        int painted = 0;
        for (int i = 0; i < COUNT_OF(icon); i++) painted += icon[i].a > 0;
        bool invisible = block == ASH_AIR || block == fixture_block(studio->world, "barrier");
        assert_int_equal(painted > 0, !invisible);
    }
    ash_paint_block_icon(content, fixture_block(studio->world, "grass"), ICON_SIZE, icon,
                         ICON_SIZE);
    AshColor top = icon[8 * ICON_SIZE + 16], side = icon[24 * ICON_SIZE + 10];
    assert_true(top.g > top.r && side.r > side.g);
    assert_int_equal(icon[0].a, 0);
}

static void devices_get_a_quality_that_they_can_hold(void **state) {
    (void)state;
    assert_int_equal(device_quality("llvmpipe (LLVM 15.0.6, 256 bits)"), ASH_QUALITY_LOW);
    assert_int_equal(device_quality("V3D 4.2"), ASH_QUALITY_LOW);
    assert_int_equal(device_quality("Mesa Intel(R) Xe Graphics (TGL GT2)"), ASH_QUALITY_MEDIUM);
    assert_int_equal(device_quality("NVIDIA GeForce RTX 3060/PCIe/SSE2"), ASH_QUALITY_HIGH);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mipmaps_keep_coverage_and_colour),
        cmocka_unit_test(coverage_never_hides_what_shows),
        cmocka_unit_test(the_pool_keeps_quads_apart_and_stays_small),
        STUDIO_TEST(only_distant_leaves_turn_solid),
        STUDIO_TEST(every_block_has_an_icon),
        cmocka_unit_test(devices_get_a_quality_that_they_can_hold),
    };
    return cmocka_run_group_tests(tests, studio_open_core, studio_close);
}
