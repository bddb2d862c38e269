/* Decoded lines from a file or a pipe. It reads with read(), which hands over whatever has arrived,
 * so that a program on the other end can wait for the reply to each line. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "ashlar/files.h"
#include "base/memory.h"
#include "base/text.h"

enum { READ_BYTES = 1 << 16, MAX_LINE_BYTES = 1 << 20 };

struct AshLineReader {
    char *name;
    int file;
    bool owns_file, at_end, knows_encoding;
    bool after_return; /* the last line ended with "\r", so a "\n" that follows belongs to it */
    Encoding encoding;
    ARRAY(uint8_t) buffer;
    int used; /* bytes of the buffer that are already returned */
    int line_number;
    Text line;
};

AshLineReader *ash_lines_open(const char *path, AshError *error) {
    int file = path ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (file < 0) {
        ash_fail(error, "%s: cannot read it: %s", path, strerror(errno));
        return NULL;
    }
    AshLineReader *reader = NEW(AshLineReader);
    reader->name = string_copy(path ? path : "standard input");
    reader->file = file;
    reader->owns_file = path != NULL;
    ARRAY_RESERVE(reader->buffer, READ_BYTES);
    return reader;
}

void ash_lines_close(AshLineReader *reader) {
    if (!reader) return;
    if (reader->owns_file) close(reader->file);
    free(reader->name);
    free(reader->buffer.items);
    free(reader->line.chars);
    free(reader);
}

static bool read_more(AshLineReader *reader, AshError *error) {
    int kept = reader->buffer.count - reader->used;
    if (kept > MAX_LINE_BYTES) {
        return ash_fail(error, "%s:%d:1: the line is longer than %d bytes", reader->name,
                        reader->line_number + 1, MAX_LINE_BYTES);
    }
    memmove(reader->buffer.items, reader->buffer.items + reader->used, (size_t)kept);
    reader->used = 0;
    reader->buffer.count = kept;
    ARRAY_RESERVE(reader->buffer, kept + READ_BYTES);

    ssize_t count = read(reader->file, reader->buffer.items + kept, READ_BYTES);
    if (count < 0 && errno == EINTR) return false;
    if (count < 0) return ash_fail(error, "%s: cannot read it: %s", reader->name, strerror(errno));
    reader->buffer.count += (int)count;
    reader->at_end = count == 0;
    if (!reader->knows_encoding && reader->buffer.count >= 2) {
        reader->encoding = text_detect(reader->buffer.items, (size_t)reader->buffer.count);
        reader->knows_encoding = true;
    }
    return true;
}

/* Whether the buffer holds a whole line, or all that is left. Gives the line's size in bytes. */
static bool has_line(AshLineReader *reader, size_t *size) {
    size_t step = text_unit_size(reader->encoding);
    if (reader->after_return && (size_t)(reader->buffer.count - reader->used) >= step) {
        reader->after_return = false;
        if (text_unit(reader->encoding, reader->buffer.items + reader->used) == '\n')
            reader->used += (int)step;
    }
    size_t left = (size_t)(reader->buffer.count - reader->used);
    *size = text_line_size(reader->encoding, reader->buffer.items + reader->used, left);
    return reader->at_end || (*size < left && reader->knows_encoding);
}

bool ash_lines_wait(AshLineReader *reader, double seconds) {
    int milliseconds = (int)fmin(fmax(seconds * 1000, 0), INT_MAX);
    for (size_t size; !has_line(reader, &size);) {
        struct pollfd input = {.fd = reader->file, .events = POLLIN};
        if (poll(&input, 1, milliseconds) <= 0) return false;
        if (!read_more(reader, NULL)) break; /* ash_lines_next meets the same fault, and tells it */
    }
    return true;
}

const char *ash_lines_next(AshLineReader *reader, AshError *error) {
    if (error) error->message[0] = '\0';
    size_t size;
    while (!has_line(reader, &size)) {
        if (!read_more(reader, error)) return NULL;
    }
    if (reader->used == reader->buffer.count) return NULL;

    const uint8_t *bytes = reader->buffer.items + reader->used;
    reader->used += (int)size;
    if (reader->used < reader->buffer.count) {
        reader->after_return = text_unit(reader->encoding, bytes + size) == '\r';
        reader->used += (int)text_unit_size(reader->encoding);
    }
    reader->line_number++;
    reader->line.length = 0;
    if (text_add_line(&reader->line, reader->encoding, bytes, size)) return reader->line.chars;
    ash_fail(error, "%s:%d:1: this is not text; save the file as UTF-8", reader->name,
             reader->line_number);
    return NULL;
}
