/* NBT, Minecraft's binary tree of named tags. It is read in place, with nothing allocated. */
#ifndef FORMATS_NBT_H
#define FORMATS_NBT_H

#include "formats/binary.h"

enum { MAX_NBT_DEPTH = 512 };

typedef enum NbtType {
    NBT_END, /* also a tag that was not found */
    NBT_BYTE,
    NBT_SHORT,
    NBT_INT,
    NBT_LONG,
    NBT_FLOAT,
    NBT_DOUBLE,
    NBT_BYTES,
    NBT_STRING,
    NBT_LIST,
    NBT_COMPOUND,
    NBT_INTS,
    NBT_LONGS,
} NbtType;

typedef struct NbtTag {
    NbtType type;
    ByteReader name, payload;
} NbtTag;

/* Checks the whole tree, so that the other functions cannot fail. Returns the cause of a fault, or
 * NULL. The tags point into `bytes`. */
const char *nbt_open(Bytes bytes, NbtTag *root);

/* Takes the next member from the payload of a compound. False at its end. */
bool nbt_next(ByteReader *members, NbtTag *member);

/* Of type NBT_END if `compound` is not one, or has no such member. */
NbtTag nbt_get(NbtTag compound, const char *name);

/* False unless the tag is of a whole-number type. Shorts are read as unsigned, as sizes need. */
bool nbt_integer(NbtTag tag, int64_t *value);

/* The contents of an NBT_BYTES; for any other tag, a reader that has overrun. */
ByteReader nbt_bytes(NbtTag tag);

/* Starts a member. Its payload follows; a compound's ends with nbt_write_end. */
void nbt_write_tag(ByteWriter *writer, NbtType type, const char *name);
void nbt_write_end(ByteWriter *writer);
void nbt_write_integer(ByteWriter *writer, NbtType type, const char *name, int64_t value);

#endif
