#include "terrain/biomes.h"

/* In widths of the band where a tint fades: the half that lies outside, and room for rounding. */
#define TINT_REACH 0.6

/* False only if every site is well outside the biome and the band where its tints fade. */
static bool is_near(const Sites *sites, const Biome *biome) {
    for (int c = 0; c < biome->conditions.count; c++) {
        const Condition *condition = &biome->conditions.items[c];
        Span span = field_span(sites->values, condition->field, whole_vectors(sites->count));
        double margin = biome->tinted ? TINT_REACH / condition->sharpness : 0;
        if (span.high < condition->above - margin || span.low > condition->below + margin)
            return false;
    }
    return true;
}

SIMD_KERNEL(lay_biome, (Sites * sites, const Biome *biome, int64_t index, int64_t *chosen),
            (sites, biome, index, chosen)) {
    for (int i = 0; i < sites->count; i += DOUBLE_LANES) {
        Longs fits = ~(Longs){0};
        for (int c = 0; c < biome->conditions.count; c++) {
            const Condition *condition = &biome->conditions.items[c];
            Doubles value = field_lanes(sites->values, condition->field, i);
            fits &= (value >= condition->above) & (value < condition->below);
        }
        *(Longs *)&chosen[i] = (fits & index) | (~fits & *(Longs *)&chosen[i]);
    }
}

/* Later biomes are laid down first, so that earlier ones cover them. */
void biomes_choose(Sites *sites, const Preset *preset) {
    int64_t chosen[SECTION_ROWS] = {0};
    sites->near_biomes = 0;
    for (int b = preset->biomes.count - 1; b >= 0; b--) {
        if (!is_near(sites, &preset->biomes.items[b])) continue;
        sites->near_biomes |= UINT64_C(1) << b;
        lay_biome(sites, &preset->biomes.items[b], b, chosen);
    }
    for (int i = 0; i < sites->count; i++) sites->at[i].biome = &preset->biomes.items[chosen[i]];
}

/* From 0 to 1: a half on the biome's border. */
SIMD_INLINE Doubles biome_cover(const Sites *sites, const Biome *biome, int index) {
    Doubles cover = doubles_of(1);
    for (int c = 0; c < biome->conditions.count; c++) {
        const Condition *condition = &biome->conditions.items[c];
        Doubles value = field_lanes(sites->values, condition->field, index);
        Doubles over = value - condition->above, under = condition->below - value;
        Doubles inside = doubles_pick(over < under, over, under) * condition->sharpness + 0.5;
        inside = doubles_pick(inside > 0, inside, doubles_of(0));
        cover = doubles_pick(inside < cover, inside, cover);
    }
    return cover;
}

/* A vector of `colors` holds one site's channels: red, green, blue and alpha of each tint. */
SIMD_KERNEL(lay_tints, (const Sites *sites, const Biome *biome, Floats *colors),
            (sites, biome, colors)) {
    _Static_assert(sizeof biome->tints == LANES, "a vector holds every tint of a site");
    Floats own;
    for (int lane = 0; lane < LANES; lane++) own[lane] = ((const uint8_t *)biome->tints)[lane];
    for (int i = 0; i < sites->count; i += DOUBLE_LANES) {
        HalfFloats cover = CONVERT(biome_cover(sites, biome, i), HalfFloats);
        for (int lane = 0; lane < DOUBLE_LANES; lane++) {
            colors[i + lane] = LERP(colors[i + lane], own, cover[lane]);
        }
    }
}

void biomes_blend_tints(const Sites *sites, const Preset *preset, AshColor (*tints)[TINT_COUNT]) {
    float colors[SECTION_ROWS * LANES] = {0};
    for (int b = preset->biomes.count - 1; b >= 0; b--) {
        const Biome *biome = &preset->biomes.items[b];
        if (biome->tinted && (sites->near_biomes >> b & 1))
            lay_tints(sites, biome, (Floats *)colors);
    }
    uint8_t *channels = (uint8_t *)tints;
    for (int i = 0, count = sites->count * LANES; i < count; i++)
        channels[i] = (uint8_t)(colors[i] + 0.5F);
}
