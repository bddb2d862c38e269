/* Seeded changes to an input. Most changes to text swap or add whole pieces, so that it still
 * parses and the fault reaches the code behind the parser. */
#include <ctype.h>
#include <string.h>

#include "base/numbers.h"
#include "formats/binary.h"
#include "fuzz/target.h"

typedef enum PieceKind { NUMBER, QUOTED, WORD, BRACKETED, LINE, PIECE_KIND_COUNT } PieceKind;

static const char ODD_NUMBERS[] =
    "0 -1 1 2 3 0.5 -0.5 1e-30 1e-320 15 16 31 32 63 64 65 255 256 1023 -1024 4096 65536 1000000 "
    "1000000000 -1000000000 2147483647 -2147483648 1e12 -1e12 1e39 9223372036854775807 1e308";
static const char *const ODD_VALUES[] = {
    "null",   "true",     "[]",          "{}",          "[[]]",     "[0, 0, 0]", "\"\"", "\"%s%n\"",
    "\"..\"", "\"a[b=\"", "\"\\u0000\"", "\"\\ud800\"", "\"\xff\"", "\"#\"",     "7",    "false"};
static const uint32_t ODD_WORDS[] = {0,     1,      0x7F,      0x80,     0xFF,
                                     0x100, 0xFFFF, INT32_MAX, 1U << 31, UINT32_MAX};

#define PICK(random, list) (list)[random_int(random, 0, COUNT_OF(list) - 1)]

static Bytes bytes_of(const char *text) {
    return (Bytes){(uint8_t *)text, strlen(text)};
}

static Bytes any_span(Random *random, Bytes from) {
    enum { LONGEST = 32 };
    size_t start = random_bits(random) % (from.size + 1), left = from.size - start;
    return (Bytes){from.data + start,
                   random_bits(random) % ((left < LONGEST ? left : LONGEST) + 1)};
}

static bool is_in_word(uint8_t byte) {
    return isalnum(byte) || byte == '_' || byte == '-' || byte == '.';
}

/* The length of the piece that starts at `at`, or 0. */
static size_t piece_length(PieceKind kind, Bytes text, size_t at) {
    const uint8_t *start = text.data + at, *end = text.data + text.size, *next = start + 1;
    uint8_t before = at > 0 ? start[-1] : '\n';
    if (kind == NUMBER || kind == WORD) {
        bool fits = kind == NUMBER ? isdigit(*start) || *start == '-' : isalpha(*start);
        if (!fits || is_in_word(before)) return 0;
        while (next < end && is_in_word(*next)) next++;
    } else if (kind == BRACKETED) {
        if (*start != '[' && *start != '{') return 0;
        for (int open = 1; open > 0 && next < end; next++)
            open += (*next == '[' || *next == '{') - (*next == ']' || *next == '}');
    } else {
        if (kind == LINE ? before != '\n' : *start != '"' || !strchr(" \n{[(", before)) return 0;
        const uint8_t *last = memchr(next, kind == LINE ? '\n' : '"', (size_t)(end - next));
        next = last ? last + 1 : end;
    }
    return (size_t)(next - start);
}

/* The first piece from a random place on. Empty if there is none. */
static Bytes any_piece(Random *random, PieceKind kind, Bytes text) {
    size_t from = random_bits(random) % (text.size + 1);
    for (size_t i = 0; i < text.size; i++) {
        size_t at = (from + i) % text.size, length = piece_length(kind, text, at);
        if (length > 0) return (Bytes){text.data + at, length};
    }
    return (Bytes){text.data + from, 0};
}

static void write_piece(ByteWriter *fresh, const Seeds *donors, Random *random, PieceKind kind,
                        Bytes input) {
    int source = random_int(random, 0, 7);
    Bytes from = source < 4 ? donors->items[random_int(random, 0, donors->count - 1)] : input;
    if (kind == NUMBER && source > 0) from = bytes_of(ODD_NUMBERS);
    Bytes piece = any_piece(random, kind, from);
    if (source == 7 && kind != LINE) piece = bytes_of(PICK(random, ODD_VALUES));
    write_bytes(fresh, piece.data, piece.size);
}

/* These two return the part of the input that `fresh` is to replace. */

static Bytes change_text(ByteWriter *fresh, const Seeds *donors, Random *random, Bytes input) {
    PieceKind kind = (PieceKind)random_int(random, 0, PIECE_KIND_COUNT - 1);
    if (random_int(random, 0, 3) == 0) kind = NUMBER;
    Bytes old = any_piece(random, kind, input);
    if (kind == BRACKETED && old.size > 2 && random_int(random, 0, 2) > 0) { /* one more member */
        if (old.data[0] == '{') {
            write_piece(fresh, donors, random, QUOTED, input);
            write_text(fresh, ": ");
        }
        write_piece(fresh, donors, random, PICK(random, ((PieceKind[]){NUMBER, QUOTED, BRACKETED})),
                    input);
        write_text(fresh, ", ");
        return (Bytes){old.data + 1, 0};
    }
    write_piece(fresh, donors, random, kind, input);
    if (kind == LINE && random_int(random, 0, 1)) old.size = 0;
    return old;
}

static Bytes change_bytes(ByteWriter *fresh, Random *random, Bytes input) {
    Bytes old = any_span(random, input), other = any_span(random, input);
    uint32_t word =
        random_int(random, 0, 1) ? PICK(random, ODD_WORDS) : (uint32_t)random_bits(random);
    if (random_int(random, 0, 3) > 0) {
        old.size %= sizeof word + 1;
        other = (Bytes){(uint8_t *)&word, old.size};
    }
    write_bytes(fresh, other.data, other.size);
    return old;
}

size_t fuzz_mutate(const Seeds *donors, Random *random, uint8_t *data, size_t size, size_t room) {
    Bytes input = {data, size};
    ByteWriter fresh = {0};
    Bytes old = donors->count > 0 && random_int(random, 0, 15) > 0
                    ? change_text(&fresh, donors, random, input)
                    : change_bytes(&fresh, random, input);
    write_bytes(&fresh, old.data + old.size, size - (size_t)(old.data - data) - old.size);
    size_t changed_size = (size_t)(old.data - data) + fresh.bytes.size;
    if (changed_size <= room) memcpy(old.data, fresh.bytes.data, fresh.bytes.size);
    free(fresh.bytes.data);
    return changed_size <= room ? changed_size : size;
}
