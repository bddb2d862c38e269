#include "ashlar/parse.h"

#include <errno.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>

#include "base/text_hash.h"

static bool is_whole_number(const char *text) {
    if (*text == '-' || *text == '+') text++;
    return *text && text[strspn(text, "0123456789")] == '\0';
}

static bool check_range(const char *text, double value, double min, double max, AshError *error) {
    if ((min == 0 && max == 0) || (value >= min && value <= max)) return true;
    return ash_fail(error, "must be from %.15g to %.15g, not \"%.60s\"", min, max, text);
}

bool ash_parse_number(const char *text, double min, double max, double *number, AshError *error) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL);
    char *end = NULL;
    double value = strtod_l(text, &end, plain);
    freelocale(plain);
    bool is_decimal = text[strspn(text, "0123456789+-.eE")] == '\0';
    if (!is_decimal || end == text || *end || !isfinite(value)) {
        return ash_fail(error, "must be a number, not \"%.60s\"", text);
    }
    if (!check_range(text, value, min, max, error)) return false;
    *number = value;
    return true;
}

bool ash_parse_integer(const char *text, double min, double max, int64_t *integer,
                       AshError *error) {
    if (!is_whole_number(text)) {
        return ash_fail(error, "must be a whole number, not \"%.60s\"", text);
    }
    errno = 0;
    int64_t value = strtoll(text, NULL, 10);
    bool fits = errno == 0;
    if (!check_range(text, (double)value, min, max, error)) return false;
    if (!fits) return ash_fail(error, "must fit in 64 bits, which \"%.60s\" does not", text);
    *integer = value;
    return true;
}

static uint64_t random_seed(void) {
    uint64_t bits = 0;
    if (getrandom(&bits, sizeof bits, 0) == sizeof bits) return bits;
    return mix_bits((uint64_t)(ash_seconds() * 1e9));
}

int64_t ash_parse_seed(const char *text) {
    if (!text || !*text) return (int64_t)random_seed();
    if (is_whole_number(text)) {
        errno = 0;
        int64_t seed = *text == '-' ? strtoll(text, NULL, 10) : (int64_t)strtoull(text, NULL, 10);
        if (errno == 0) return seed;
    }
    return (int64_t)text_hash(text);
}

bool ash_parse_color(const char *text, AshColor *color) {
    size_t digits = text[0] == '#' ? strspn(text + 1, "0123456789abcdefABCDEF") : 0;
    if ((digits != 6 && digits != 8) || text[1 + digits]) return false;
    unsigned long bits = strtoul(text + 1, NULL, 16);
    if (digits == 6) bits = bits << 8 | UINT8_MAX;
    *color = (AshColor){(uint8_t)(bits >> 24), (uint8_t)(bits >> 16), (uint8_t)(bits >> 8),
                        (uint8_t)bits};
    return true;
}
