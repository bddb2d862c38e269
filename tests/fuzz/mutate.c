/* Seeded changes to an input. Most changes to text swap whole words, so that it still parses and
 * the fault reaches the code behind the parser. */
#include <string.h>

#include "base/numbers.h"
#include "fuzz/target.h"

typedef struct Span {
    size_t start, size;
} Span;

static const char *const ODD_NUMBERS[] = {"0",
                                          "-1",
                                          "1",
                                          "2",
                                          "0.5",
                                          "1e-30",
                                          "1e-320",
                                          "15",
                                          "16",
                                          "64",
                                          "255",
                                          "256",
                                          "1023",
                                          "-1024",
                                          "65536",
                                          "1000000000",
                                          "-1000000000",
                                          "2147483647",
                                          "-2147483648",
                                          "1e12",
                                          "-1e12",
                                          "1e39",
                                          "9223372036854775807",
                                          "1e308"};
static const char *const ODD_VALUES[] = {
    "null",   "true",     "[]",          "{}",          "[[]]",     "[0, 0, 0]", "\"\"", "\"%s%n\"",
    "\"..\"", "\"a[b=\"", "\"\\u0000\"", "\"\\ud800\"", "\"\xff\"", "\"#\"",     "7"};
static const uint32_t ODD_WORDS[] = {0,     1,      0x7F,      0x80,     0xFF,
                                     0x100, 0xFFFF, INT32_MAX, 1U << 31, UINT32_MAX};

#define PICK(random, list) (list)[random_int(random, 0, COUNT_OF(list) - 1)]

static Span any_span(Random *random, size_t size) {
    enum { LONGEST = 32 };
    size_t start = random_bits(random) % (size + 1), left = size - start;
    return (Span){start, random_bits(random) % ((left < LONGEST ? left : LONGEST) + 1)};
}

/* The first number or quoted string from a random place on. Empty if there is none. */
static Span any_word(Random *random, const uint8_t *data, size_t size) {
    size_t from = random_bits(random) % (size + 1);
    for (size_t start = 0, end = 1; start < size; start = end++) {
        if (data[start] == '"') {
            while (end < size && data[end++] != '"') {
            }
        } else if (data[start] && strchr("-0123456789", data[start])) {
            while (end < size && data[end] && strchr(".0123456789", data[end])) end++;
        } else {
            continue;
        }
        if (end > from) return (Span){start, end - start};
    }
    return (Span){size, 0};
}

size_t fuzz_mutate(const FuzzTarget *target, Random *random, uint8_t *data, size_t size,
                   size_t room) {
    bool by_word = target->is_text && random_int(random, 0, 7) > 0;
    Span old = by_word ? any_word(random, data, size) : any_span(random, size);
    Span other = by_word ? any_word(random, data, size) : any_span(random, size);
    const void *fresh = data + other.start;
    size_t count = other.size;
    uint32_t word =
        random_int(random, 0, 1) ? PICK(random, ODD_WORDS) : (uint32_t)random_bits(random);
    bool invents = random_int(random, 0, 3) > 0;
    if (invents && by_word) {
        bool is_string = old.size > 0 && data[old.start] == '"';
        fresh = is_string ? PICK(random, ODD_VALUES) : PICK(random, ODD_NUMBERS);
        count = strlen(fresh);
    } else if (invents) {
        fresh = &word;
        count = old.size = old.size % (sizeof word + 1);
    }
    if (size - old.size + count > room) return size;
    void *copy = memory_alloc(count + 1);
    memcpy(copy, fresh, count);
    memmove(data + old.start + count, data + old.start + old.size, size - old.start - old.size);
    memcpy(data + old.start, copy, count);
    free(copy);
    return size - old.size + count;
}
