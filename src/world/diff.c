#include "world/diff.h"

int diff_count(const Section *a, const Section *b) {
    if (a->plane_count == 0 && b->plane_count == 0) {
        return a->palette[0] == b->palette[0] ? 0 : SECTION_CELLS;
    }
    AshBlock first[SECTION_CELLS], second[SECTION_CELLS];
    section_unpack(a, first);
    section_unpack(b, second);
    int count = 0;
    for (int i = 0; i < SECTION_CELLS; i++) count += first[i] != second[i];
    return count;
}

Section *diff_apply(const BlockTable *table, const Section *current, const Section *from,
                    Section *to) {
    if (current == from) return section_retain(to);
    AshBlock cells[SECTION_CELLS], old[SECTION_CELLS], wanted[SECTION_CELLS];
    section_unpack(current, cells);
    section_unpack(from, old);
    section_unpack(to, wanted);
    for (int i = 0; i < SECTION_CELLS; i++) cells[i] = old[i] != wanted[i] ? wanted[i] : cells[i];
    return section_pack(table, cells);
}
