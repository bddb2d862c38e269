#include "formats/nbt.h"

/* Bytes of the types that have one size. */
static int fixed_size(uint64_t type) {
    static const int SIZES[] = {0, 1, 2, 4, 8, 4, 8};
    return type <= NBT_DOUBLE ? SIZES[type] : -1;
}

static ByteReader read_string(ByteReader *reader) {
    size_t length = read_big_endian(reader, 2);
    const uint8_t *text = read_bytes(reader, length);
    return (ByteReader){text, .left = text ? length : 0};
}

/* Returns the cause of a fault other than running out of bytes, or NULL. */
static const char *skip_payload(ByteReader *reader, uint64_t type, int depth) {
    if (depth > MAX_NBT_DEPTH) return "its tags are nested more than 512 deep";
    if (type > NBT_LONGS) return "it is corrupt: a tag has an unknown type";
    const char *fault = NULL;
    if (fixed_size(type) >= 0) {
        read_bytes(reader, (uint64_t)fixed_size(type));
    } else if (type == NBT_STRING) {
        read_string(reader);
    } else if (type == NBT_COMPOUND) {
        for (uint64_t member; !fault && (member = read_big_endian(reader, 1)) != NBT_END;) {
            read_string(reader);
            fault = skip_payload(reader, member, depth + 1);
        }
    } else {
        uint64_t element = type == NBT_LIST    ? read_big_endian(reader, 1)
                           : type == NBT_BYTES ? NBT_BYTE
                           : type == NBT_INTS  ? NBT_INT
                                               : NBT_LONG;
        uint64_t count = read_big_endian(reader, 4);
        if (fixed_size(element) >= 0) read_bytes(reader, count * (uint64_t)fixed_size(element));
        for (; fixed_size(element) < 0 && count > 0 && !fault && !reader->overrun; count--) {
            fault = skip_payload(reader, element, depth + 1);
        }
    }
    return fault;
}

const char *nbt_open(Bytes bytes, NbtTag *root) {
    ByteReader reader = {bytes.data, .left = bytes.size};
    if (read_big_endian(&reader, 1) != NBT_COMPOUND) return "it does not hold a schematic";
    root->type = NBT_COMPOUND;
    root->name = read_string(&reader);
    root->payload = reader;
    const char *fault = skip_payload(&reader, NBT_COMPOUND, 1);
    return reader.overrun ? "it is cut off or corrupt: a tag runs past the end" : fault;
}

bool nbt_next(ByteReader *members, NbtTag *member) {
    *member = (NbtTag){.type = (NbtType)read_big_endian(members, 1)};
    if (member->type == NBT_END) return false;
    member->name = read_string(members);
    member->payload = *members;
    skip_payload(members, member->type, 0);
    return true;
}

NbtTag nbt_get(NbtTag compound, const char *name) {
    NbtTag member = {0};
    while (compound.type == NBT_COMPOUND && nbt_next(&compound.payload, &member)) {
        const ByteReader *found = &member.name;
        if (found->next && found->left == strlen(name) && !memcmp(found->next, name, found->left))
            break;
    }
    return member;
}

bool nbt_integer(NbtTag tag, int64_t *value) {
    if (tag.type < NBT_BYTE || tag.type > NBT_LONG) return false;
    uint64_t bits = read_big_endian(&tag.payload, fixed_size(tag.type));
    *value = tag.type == NBT_INT ? (int32_t)bits : (int64_t)bits;
    return true;
}

ByteReader nbt_bytes(NbtTag tag) {
    if (tag.type != NBT_BYTES) return (ByteReader){.overrun = true};
    size_t count = read_big_endian(&tag.payload, 4);
    return (ByteReader){tag.payload.next, .left = count};
}

void nbt_write_tag(ByteWriter *writer, NbtType type, const char *name) {
    write_big_endian(writer, type, 1);
    write_big_endian(writer, strlen(name), 2);
    write_text(writer, name);
}

void nbt_write_end(ByteWriter *writer) {
    write_big_endian(writer, NBT_END, 1);
}

void nbt_write_integer(ByteWriter *writer, NbtType type, const char *name, int64_t value) {
    nbt_write_tag(writer, type, name);
    write_big_endian(writer, (uint64_t)value, fixed_size(type));
}
