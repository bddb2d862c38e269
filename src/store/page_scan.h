/* Reads rows straight from the pages of a SQLite file, for one that SQLite itself gives up on.
 *
 * Every leaf page is read on its own, so a damaged page costs only the rows that it held. No byte
 * is trusted. The layout is that of https://www.sqlite.org/fileformat2.html. */
#ifndef STORE_PAGE_SCAN_H
#define STORE_PAGE_SCAN_H

#include "base/files.h"

enum { MAX_ROW_VALUES = 6 };

typedef struct RowValue {
    int64_t integer;
    const uint8_t *bytes; /* of a text or a blob; not ended by a zero */
    size_t size;
} RowValue;

typedef struct ScannedRow {
    bool in_index; /* an index's entry: a key, then the id of the row that has it */
    bool whole;    /* false if its last values are cut short */
    int64_t id;
    char shape[MAX_ROW_VALUES + 1]; /* a letter for each value: null, integer, text or blob */
    RowValue values[MAX_ROW_VALUES];
} ScannedRow;

/* The row lasts until the visitor returns. */
typedef void RowVisitor(const ScannedRow *row, void *context);

/* Visits, in no useful order, the rows of every table and index. */
void page_scan(Bytes file, RowVisitor *visit, void *context);

#endif
