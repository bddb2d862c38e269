#include "voxel/section.h"

#include <string.h>

#include "base/memory.h"
#include "base/numbers.h"
#include "base/simd.h"

enum {
    MAX_PLANES = 16,
    ROW_BATCH = 32,     /* rows that fit in vector registers together */
    LARGE_PALETTE = 48, /* beyond this, visiting each cell beats one pass for each entry */
};

static const CellMask NO_CELLS;
static const CellMask ALL_CELLS = {{[0 ... SECTION_ROWS - 1] = UINT32_MAX}};

/* Most of a world is air, so all of it shares one section, which is never counted or written. */
static AshBlock air_palette[1] = {ASH_AIR};
static Section air = {.palette_count = 1,
                      .any_flags = BLOCK_CLEAR | BLOCK_REPLACEABLE,
                      .palette = air_palette,
                      .opaque = &NO_CELLS};

/* One allocation holds the header, the planes, the opaque mask if there are planes, the palette. */
static size_t mask_count(int plane_count) {
    return plane_count ? (size_t)plane_count + 1 : 0;
}

static size_t bytes_for(int plane_count) {
    return sizeof(Section) + mask_count(plane_count) * sizeof(CellMask) +
           (sizeof(AshBlock) << plane_count);
}

static CellMask *opaque_mask(Section *section) {
    return &section->planes[section->plane_count];
}

/* The masks and the palette are left for the caller to fill. */
static Section *allocate(int plane_count) {
    Section *section = memory_alloc(bytes_for(plane_count));
    atomic_init(&section->references, 1);
    section->plane_count = plane_count;
    section->palette_count = 0;
    section->any_flags = 0;
    section->palette = (AshBlock *)&section->planes[mask_count(plane_count)];
    section->opaque = opaque_mask(section);
    return section;
}

static int planes_for(int palette_count) {
    return palette_count > 1 ? highest_bit((uint64_t)palette_count - 1) + 1 : 0;
}

/* All ones if `bit` is set, else zero. */
static inline uint32_t spread(int bit) {
    return 0U - ((uint32_t)bit & 1);
}

Section *section_air(void) {
    return &air;
}

Section *section_uniform(const BlockTable *table, AshBlock block) {
    if (block == ASH_AIR) return &air;
    Section *section = allocate(0);
    section->palette[section->palette_count++] = block;
    section->any_flags = table->states[block].flags;
    section->opaque = block_has(table, block, BLOCK_OPAQUE) ? &ALL_CELLS : &NO_CELLS;
    return section;
}

Section *section_retain(Section *section) {
    if (section != &air) atomic_fetch_add(&section->references, 1);
    return section;
}

void section_release(Section *section) {
    if (section != &air && atomic_fetch_sub(&section->references, 1) == 1) free(section);
}

size_t section_bytes(const Section *section) {
    return section == &air ? 0 : bytes_for(section->plane_count);
}

/* Packing */

typedef struct Packer {
    const BlockTable *table;
    int *entry_after; /* for each block: its palette entry plus one, or 0 */
    AshBlock *palette;
    int palette_count, plane_count;
    CellMask opaque, planes[MAX_PLANES];
} Packer;

static int add_to_palette(Packer *packer, AshBlock block) {
    packer->palette[packer->palette_count++] = block;
    if (planes_for(packer->palette_count) > packer->plane_count) {
        packer->planes[packer->plane_count++] = NO_CELLS;
    }
    return packer->entry_after[block] = packer->palette_count;
}

/* A row seldom has more than a few blocks, so it is packed block by block, not cell by cell. */
SIMD_KERNEL(pack_rows, (Packer * packer, const AshBlock *cells), (packer, cells)) {
    for (int row = 0; row < SECTION_ROWS; row++, cells += SECTION_SIZE) {
        packer->opaque.rows[row] = 0;
        for (uint32_t left = UINT32_MAX; left;) {
            AshBlock block = cells[lowest_bit(left)];
            uint32_t same = simd_equal_bits(cells, block);
            int after = packer->entry_after[block];
            int entry = (after ? after : add_to_palette(packer, block)) - 1;
            for (int p = 0; p < packer->plane_count; p++) {
                packer->planes[p].rows[row] |= same & spread(entry >> p);
            }
            packer->opaque.rows[row] |=
                same & spread(block_has(packer->table, block, BLOCK_OPAQUE));
            left &= ~same;
        }
    }
}

Section *section_pack(const BlockTable *table, const AshBlock cells[SECTION_CELLS]) {
    Packer packer; /* not cleared: planes are, as they come into use */
    packer.table = table;
    packer.entry_after = NEW_ARRAY(int, table->state_count);
    packer.palette = NEW_ARRAY(AshBlock, table->state_count);
    packer.palette_count = packer.plane_count = 0;
    pack_rows(&packer, cells);

    Section *section;
    if (packer.plane_count == 0) {
        section = section_uniform(table, cells[0]);
    } else {
        section = allocate(packer.plane_count);
        memcpy(section->planes, packer.planes, (size_t)packer.plane_count * sizeof(CellMask));
        *opaque_mask(section) = packer.opaque;
        for (int i = 0; i < packer.palette_count; i++) {
            section->palette[section->palette_count++] = packer.palette[i];
            section->any_flags |= table->states[packer.palette[i]].flags;
        }
    }
    free(packer.entry_after);
    free(packer.palette);
    return section;
}

SIMD_KERNEL(unpack_rows, (const Section *section, AshBlock *cells), (section, cells)) {
    for (int row = 0; row < SECTION_ROWS; row++, cells += SECTION_SIZE) {
        uint32_t entries[SECTION_SIZE] = {0};
        for (int p = 0; p < section->plane_count; p++) {
            uint32_t bits = section->planes[p].rows[row];
            for (int x = 0; x < SECTION_SIZE; x++) entries[x] |= (bits >> x & 1) << p;
        }
        for (int x = 0; x < SECTION_SIZE; x++) cells[x] = section->palette[entries[x]];
    }
}

void section_unpack(const Section *section, AshBlock cells[SECTION_CELLS]) {
    unpack_rows(section, cells);
}

/* Selecting and counting */

/* Keeps, of ROW_BATCH rows from `first`, the cells that hold `entry`. */
SIMD_INLINE void keep_entry(const Section *section, int entry, int first, uint32_t *rows) {
    for (int p = 0; p < section->plane_count; p++) {
        uint32_t flip = ~spread(entry >> p);
        for (int i = 0; i < ROW_BATCH; i++) rows[i] &= section->planes[p].rows[first + i] ^ flip;
    }
}

SIMD_KERNEL(select_entry, (const Section *section, int entry, CellMask *mask),
            (section, entry, mask)) {
    for (int first = 0; first < SECTION_ROWS; first += ROW_BATCH) {
        uint32_t rows[ROW_BATCH];
        for (int i = 0; i < ROW_BATCH; i++) rows[i] = UINT32_MAX;
        keep_entry(section, entry, first, rows);
        for (int i = 0; i < ROW_BATCH; i++) mask->rows[first + i] |= rows[i];
    }
}

SIMD_KERNEL(count_entry, (const Section *section, int entry, const CellMask *mask, int64_t *count),
            (section, entry, mask, count)) {
    for (int first = 0; first < SECTION_ROWS; first += ROW_BATCH) {
        uint32_t rows[ROW_BATCH];
        uint64_t pairs[ROW_BATCH / 2];
        memcpy(rows, &mask->rows[first], sizeof rows);
        keep_entry(section, entry, first, rows);
        memcpy(pairs, rows, sizeof pairs);
        int found = 0;
        for (int i = 0; i < ROW_BATCH / 2; i++) found += count_bits(pairs[i]);
        *count += found;
    }
}

void section_select_entry(const Section *section, int entry, CellMask *mask) {
    select_entry(section, entry, mask);
}

void section_select_flags(const Section *section, const BlockTable *table, unsigned flags,
                          CellMask *mask) {
    *mask = flags & BLOCK_OPAQUE ? *section->opaque : NO_CELLS;
    unsigned selected = flags & BLOCK_OPAQUE;
    for (int entry = 0; entry < section->palette_count; entry++) {
        unsigned has = table->states[section->palette[entry]].flags;
        if (has & flags && !(has & selected)) select_entry(section, entry, mask);
    }
}

int section_count_entry(const Section *section, int entry, const CellMask *mask) {
    int64_t count = 0;
    count_entry(section, entry, mask, &count);
    return (int)count;
}

void section_count(const Section *section, const CellMask *mask, int64_t *counts) {
    if (!mask && section->plane_count == 0) {
        counts[section->palette[0]] += SECTION_CELLS;
        return;
    }
    if (!mask) mask = &ALL_CELLS;
    if (section->palette_count <= LARGE_PALETTE) {
        for (int entry = 0; entry < section->palette_count; entry++) {
            count_entry(section, entry, mask, &counts[section->palette[entry]]);
        }
        return;
    }
    for (int row = 0; row < SECTION_ROWS; row++) {
        for (uint64_t bits = mask->rows[row]; bits;) {
            counts[section_get(section, take_bit(&bits), row / SECTION_SIZE, row % SECTION_SIZE)]++;
        }
    }
}

/* Painting */

static int find_entry(const Section *section, AshBlock block) {
    for (int entry = 0; entry < section->palette_count; entry++) {
        if (section->palette[entry] == block) return entry;
    }
    return -1;
}

/* An entry for a new block: the next one, or an unused one if that saves adding a plane. */
static int spare_entry(const Section *section) {
    bool full = section->palette_count == 1 << section->plane_count;
    for (int entry = 0; full && entry < section->palette_count; entry++) {
        if (section_count_entry(section, entry, &ALL_CELLS) == 0) return entry;
    }
    return section->palette_count;
}

/* A section that nobody shares, with at least `plane_count` planes. Takes over the reference. */
static Section *make_writable(Section *old, int plane_count) {
    if (plane_count <= old->plane_count && atomic_load(&old->references) == 1) return old;
    Section *section = allocate(max_int(plane_count, old->plane_count));
    for (int p = 0; p < section->plane_count; p++) {
        section->planes[p] = p < old->plane_count ? old->planes[p] : NO_CELLS;
    }
    *opaque_mask(section) = *old->opaque;
    memcpy(section->palette, old->palette, (size_t)old->palette_count * sizeof(AshBlock));
    section->palette_count = old->palette_count;
    section->any_flags = old->any_flags;
    section_release(old);
    return section;
}

SIMD_KERNEL(write_bit, (CellMask *restrict plane, const CellMask *restrict mask, int bit),
            (plane, mask, bit)) {
    for (int row = 0; row < SECTION_ROWS; row++) {
        plane->rows[row] ^= (plane->rows[row] ^ spread(bit)) & mask->rows[row];
    }
}

int section_paint(Section **section, const BlockTable *table, const CellMask *mask,
                  AshBlock block) {
    Section *old = *section;
    int entry = find_entry(old, block);
    int changed = section_count_entry(&air, 0, mask);
    if (entry >= 0) changed -= section_count_entry(old, entry, mask);
    if (changed == 0) return 0;

    int held = entry >= 0 ? section_count_entry(old, entry, &ALL_CELLS) : 0;
    if (held + changed == SECTION_CELLS) {
        section_release(old);
        *section = section_uniform(table, block);
        return changed;
    }

    if (entry < 0) entry = spare_entry(old);
    int palette_count = max_int(old->palette_count, entry + 1);
    Section *painted = make_writable(old, planes_for(max_int(palette_count, 2)));
    painted->palette[entry] = block;
    painted->palette_count = palette_count;
    painted->any_flags |= table->states[block].flags;
    for (int p = 0; p < painted->plane_count; p++) write_bit(&painted->planes[p], mask, entry >> p);
    write_bit(opaque_mask(painted), mask, block_has(table, block, BLOCK_OPAQUE));
    *section = painted;
    return changed;
}

void section_set(Section **section, const BlockTable *table, AshCell cell, AshBlock block) {
    Section *own = *section;
    int entry = find_entry(own, block), row = row_index(cell.y, cell.z);
    uint32_t bit = 1U << cell.x;
    if (entry < 0 || own->plane_count == 0 || atomic_load(&own->references) > 1) {
        CellMask mask = NO_CELLS;
        mask.rows[row] = bit;
        section_paint(section, table, &mask, block);
        return;
    }
    for (int p = 0; p < own->plane_count; p++) {
        own->planes[p].rows[row] ^= (own->planes[p].rows[row] ^ spread(entry >> p)) & bit;
    }
    uint32_t *opaque = &opaque_mask(own)->rows[row];
    *opaque ^= (*opaque ^ spread(block_has(table, block, BLOCK_OPAQUE))) & bit;
}

void cell_mask_of_box(CellMask *mask, AshBox box) {
    *mask = NO_CELLS;
    uint32_t row = (uint32_t)bit_range(box.min.x, box.max.x);
    for (int y = box.min.y; y <= box.max.y; y++) {
        for (int z = box.min.z; z <= box.max.z; z++) mask->rows[row_index(y, z)] = row;
    }
}
