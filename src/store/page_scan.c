#include "store/page_scan.h"

#include <string.h>

#include "base/memory.h"

enum { PAGE_SIZE_OFFSET = 16, FREE_LIST_OFFSET = 32, USUAL_PAGE_SIZE = 4096, MIN_PAGE_SIZE = 512 };
enum { INNER_INDEX_PAGE = 2, LEAF_INDEX_PAGE = 10, LEAF_TABLE_PAGE = 13 };
enum { CELL_COUNT_OFFSET = 3, LEAF_HEADER_BYTES = 8, LINK_BYTES = 4 };

/* A record's codes for the types of its values. 1 to 6 are integers. */
enum { TYPE_NULL = 0, TYPE_REAL = 7, TYPE_ZERO = 8, TYPE_ONE = 9, TYPE_EMPTY_BLOB = 12 };

typedef struct Scan {
    Bytes file;
    size_t page_size, page_count;
    bool *taken; /* by page number: free, or a part of some row already */
    RowVisitor *visit;
    void *context;
} Scan;

/* Reading past its end gives zeros. */
typedef struct Span {
    const uint8_t *at, *end;
} Span;

static size_t span_size(Span span) {
    return (size_t)(span.end - span.at);
}

static Span take_span(Span *from, uint64_t size) {
    Span taken = {from->at, size < span_size(*from) ? from->at + size : from->end};
    from->at = taken.end;
    return taken;
}

static Span span_after(Span span, uint64_t skipped) {
    take_span(&span, skipped);
    return span;
}

static uint64_t take_number(Span *from, size_t size) {
    uint64_t number = 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | (from->at < from->end ? *from->at++ : 0);
    return number;
}

static uint64_t number_at(Span span, size_t offset, size_t size) {
    span = span_after(span, offset);
    return take_number(&span, size);
}

/* Seven bits from each byte while its top bit is set, and all eight from a ninth. */
static uint64_t take_varint(Span *from) {
    uint64_t number = 0;
    for (int i = 0; i < 8; i++) {
        uint64_t byte = take_number(from, 1);
        number = number << 7 | (byte & 0x7F);
        if (byte < 0x80) return number;
    }
    return number << 8 | take_number(from, 1);
}

/* Records */

/* Returns the value's letter, or 0 for a type that no world has. */
static char take_value(Span *body, uint64_t type, RowValue *value) {
    static const size_t integer_sizes[TYPE_REAL] = {0, 1, 2, 3, 4, 6, 8};
    if (type == TYPE_NULL) return 'n';
    if (type >= TYPE_EMPTY_BLOB) {
        Span bytes = take_span(body, (type - TYPE_EMPTY_BLOB) / 2);
        *value = (RowValue){.bytes = bytes.at, .size = span_size(bytes)};
        return type % 2 ? 't' : 'b';
    }
    if (type < TYPE_REAL) {
        uint64_t sign = UINT64_C(1) << (8 * integer_sizes[type] - 1);
        value->integer = (int64_t)((take_number(body, integer_sizes[type]) ^ sign) - sign);
        return 'i';
    }
    value->integer = type == TYPE_ONE;
    return type == TYPE_ZERO || type == TYPE_ONE ? 'i' : '\0';
}

static void visit_record(const Scan *scan, ScannedRow *row, Span record) {
    Span types = record;
    Span body = span_after(record, take_varint(&types));
    types.end = body.at;
    for (int i = 0; types.at < types.end; i++) {
        if (i == MAX_ROW_VALUES) return;
        row->shape[i] = take_value(&body, take_varint(&types), &row->values[i]);
        if (!row->shape[i]) return;
    }
    scan->visit(row, scan->context);
}

/* Pages */

/* Pages count from 1. The span is empty for one that is missing or was taken before, which ends any
 * loop of links. */
static Span take_page(const Scan *scan, uint64_t number) {
    Span file = {scan->file.data, scan->file.data + scan->file.size};
    if (number < 1 || number > scan->page_count || scan->taken[number]) return take_span(&file, 0);
    scan->taken[number] = true;
    file = span_after(file, (number - 1) * scan->page_size);
    return take_span(&file, scan->page_size);
}

/* Free pages may still hold rows that were replaced. */
static void take_free_pages(const Scan *scan, uint64_t first_trunk) {
    for (Span trunk = take_page(scan, first_trunk); span_size(trunk) > 0;) {
        uint64_t next = take_number(&trunk, LINK_BYTES), count = take_number(&trunk, LINK_BYTES);
        if (next > scan->page_count || count > span_size(trunk) / LINK_BYTES) return;
        while (count-- > 0) take_page(scan, take_number(&trunk, LINK_BYTES));
        trunk = take_page(scan, next);
    }
}

/* How much of a record is in its cell, by SQLite's formula; the rest is in a chain of pages. */
static uint64_t local_size(uint64_t page_size, uint64_t size, bool in_index) {
    uint64_t most = in_index ? (page_size - 12) * 64 / 255 - 23 : page_size - 35;
    uint64_t least = (page_size - 12) * 32 / 255 - 23;
    if (size <= most) return size;
    uint64_t fitting = least + (size - least) % (page_size - LINK_BYTES);
    return fitting <= most ? fitting : least;
}

/* Returns how many bytes of the page the cell took. */
static size_t read_cell(const Scan *scan, Span cell, bool in_index) {
    uint64_t size = take_varint(&cell);
    ScannedRow row = {.in_index = in_index, .id = in_index ? 0 : (int64_t)take_varint(&cell)};
    Span local = take_span(&cell, local_size(scan->page_size, size, in_index));
    uint64_t next = take_number(&cell, LINK_BYTES);
    ARRAY(uint8_t) record = {0};
    for (Span part = local; span_size(part) > 0;) {
        ARRAY_RESERVE(record, record.count + (int)span_size(part));
        memcpy(record.items + record.count, part.at, span_size(part));
        record.count += (int)span_size(part);
        if ((uint64_t)record.count == size) break;
        Span page = take_page(scan, next);
        next = take_number(&page, LINK_BYTES);
        part = take_span(&page, size - (uint64_t)record.count);
    }
    row.whole = (uint64_t)record.count == size;
    if (record.items) visit_record(scan, &row, (Span){record.items, record.items + record.count});
    free(record.items);
    return span_size(local);
}

static void read_page(const Scan *scan, uint64_t number) {
    uint8_t type = scan->file.data[(number - 1) * scan->page_size];
    if (type != LEAF_TABLE_PAGE && type != LEAF_INDEX_PAGE && type != INNER_INDEX_PAGE) return;
    Span page = take_page(scan, number);
    size_t link = type == INNER_INDEX_PAGE ? LINK_BYTES : 0; /* in its header, and in each cell */
    Span offsets = span_after(page, LEAF_HEADER_BYTES + link);
    offsets = take_span(&offsets, 2 * number_at(page, CELL_COUNT_OFFSET, 2));
    for (size_t used = 0; span_size(offsets) > 0 && used < scan->page_size;) {
        Span cell = span_after(page, take_number(&offsets, 2) + link);
        used += read_cell(scan, cell, type != LEAF_TABLE_PAGE);
    }
}

void page_scan(Bytes file, RowVisitor *visit, void *context) {
    Span header = {file.data, file.data + file.size};
    size_t page_size = number_at(header, PAGE_SIZE_OFFSET, 2);
    bool is_sound = page_size >= MIN_PAGE_SIZE && (page_size & (page_size - 1)) == 0;
    if (!is_sound) page_size = USUAL_PAGE_SIZE;
    size_t page_count = (file.size + page_size - 1) / page_size;
    Scan scan = {file, page_size, page_count, NEW_ARRAY(bool, page_count + 1), visit, context};
    if (is_sound) take_free_pages(&scan, number_at(header, FREE_LIST_OFFSET, LINK_BYTES));
    /* The first page only describes the tables. */
    for (uint64_t number = 2; number <= page_count; number++) read_page(&scan, number);
    free(scan.taken);
}
