#include "formats/sound.h"

#include <math.h>
#include <string.h>

#define STB_VORBIS_HEADER_ONLY
#include <stb_vorbis.h>

#include "base/files.h"
#include "base/memory.h"

typedef struct Span {
    const uint8_t *data;
    size_t size;
} Span;

static bool has_tag(Span span, size_t offset, const char *tag) {
    return span.size >= offset + strlen(tag) && memcmp(span.data + offset, tag, strlen(tag)) == 0;
}

static bool check_layout(const char *name, int64_t channels, int64_t rate, AshError *error) {
    if (channels < 1 || channels > 2) {
        return ash_fail(error, "%s: it has %d channels; save it as mono or stereo", name,
                        (int)channels);
    }
    return (rate >= MIN_SOUND_RATE && rate <= MAX_SOUND_RATE) ||
           ash_fail(error, "%s: its rate is %lld Hz; it must be from %d to %d", name,
                    (long long)rate, MIN_SOUND_RATE, MAX_SOUND_RATE);
}

static bool check_length(const char *name, size_t samples, AshError *error) {
    if (samples == 0) return ash_fail(error, "%s: the sound is empty", name);
    return samples <= MAX_SOUND_SAMPLES ||
           ash_fail(error, "%s: the sound is too long; the limit is %d samples", name,
                    MAX_SOUND_SAMPLES);
}

/* WAV: little-endian chunks, each a tag, a size and its data, padded to an even length. */

enum { RIFF_HEADER = 12, CHUNK_HEADER = 8 };
enum {
    CODEC_AT = 0,
    CHANNELS_AT = 2,
    RATE_AT = 4,
    BITS_AT = 14,
    FORMAT_SIZE = 16,
    SUBCODEC_AT = 24
};
enum { CODEC_PCM = 1, CODEC_FLOAT = 3, CODEC_EXTENSIBLE = 0xFFFE };

static uint32_t little_endian(const uint8_t *bytes, int count) {
    uint32_t value = 0;
    for (int i = 0; i < count; i++) value |= (uint32_t)bytes[i] << 8 * i;
    return value;
}

static bool find_chunk(const char *name, Span file, const char *tag, Span *chunk, AshError *error) {
    /* A program that writes to a pipe cannot go back, and leaves a size about this large. */
    const size_t unknown_size = 0x7FFF0000;
    for (size_t at = RIFF_HEADER; at + CHUNK_HEADER <= file.size;) {
        size_t size = little_endian(file.data + at + 4, 4), left = file.size - at - CHUNK_HEADER;
        if (size >= unknown_size) size = left;
        if (size > left) return ash_fail(error, "%s: the sound is cut short", name);
        *chunk = (Span){file.data + at + CHUNK_HEADER, size};
        if (has_tag(file, at, tag)) return true;
        at += CHUNK_HEADER + size + size % 2;
    }
    return ash_fail(error, "%s: the sound is damaged: it has no \"%s\" chunk", name, tag);
}

static int16_t wav_sample(const uint8_t *bytes, int width, bool is_float) {
    if (is_float) {
        uint32_t bits = little_endian(bytes, width);
        float value;
        memcpy(&value, &bits, sizeof value);
        return (int16_t)(isnan(value) ? 0 : lrintf(fmaxf(-1, fminf(1, value)) * INT16_MAX));
    }
    if (width == 1) return (int16_t)((bytes[0] - 128) * 256); /* the one unsigned width */
    return (int16_t)little_endian(bytes + width - 2, 2);
}

static bool decode_wav(const char *name, Span file, SoundData *sound, AshError *error) {
    Span format = {0}, data = {0};
    if (!find_chunk(name, file, "fmt ", &format, error)) return false;
    if (format.size < FORMAT_SIZE) return ash_fail(error, "%s: the sound is damaged", name);
    uint32_t codec = little_endian(format.data + CODEC_AT, 2);
    uint32_t channels = little_endian(format.data + CHANNELS_AT, 2);
    uint32_t rate = little_endian(format.data + RATE_AT, 4);
    uint32_t bits = little_endian(format.data + BITS_AT, 2);
    if (codec == CODEC_EXTENSIBLE && format.size >= SUBCODEC_AT + 2) {
        codec = little_endian(format.data + SUBCODEC_AT, 2);
    }
    bool is_float = codec == CODEC_FLOAT && bits == 32;
    if (!is_float && !(codec == CODEC_PCM && bits >= 8 && bits <= 32 && bits % 8 == 0)) {
        return ash_fail(error,
                        "%s: its encoding (%u, %u bits) cannot be read; save it as 16-bit PCM",
                        name, codec, bits);
    }
    if (!check_layout(name, channels, rate, error)) return false;
    if (!find_chunk(name, file, "data", &data, error)) return false;
    size_t width = bits / 8, frames = data.size / width / channels, count = frames * channels;
    if (!check_length(name, count, error)) return false;
    *sound = (SoundData){NEW_ARRAY(int16_t, count), (int)frames, (int)channels, (int)rate};
    for (size_t i = 0; i < count; i++) {
        sound->samples[i] = wav_sample(data.data + i * width, (int)width, is_float);
    }
    return true;
}

/* Ogg: pages, each a header, a table of segment sizes and the segments. */

enum {
    PAGE_FLAGS_AT = 5,
    PAGE_SUM_AT = 22,
    PAGE_SEGMENTS_AT = 26,
    PAGE_HEADER = 27,
    LAST_PAGE = 4
};

static uint32_t page_checksum(const uint8_t *page, size_t size) {
    const uint32_t polynomial = 0x04C11DB7;
    uint32_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        bool is_the_sum = i >= PAGE_SUM_AT && i < PAGE_SEGMENTS_AT;
        sum ^= is_the_sum ? 0 : (uint32_t)page[i] << 24;
        for (int bit = 0; bit < 8; bit++) sum = sum << 1 ^ (sum >> 31) * polynomial;
    }
    return sum;
}

/* stb_vorbis trusts its input, and ends quietly where a file is cut. */
static bool check_pages(const char *name, Span file, AshError *error) {
    for (size_t at = 0; at + PAGE_HEADER <= file.size;) {
        const uint8_t *page = file.data + at;
        size_t segments = page[PAGE_SEGMENTS_AT], size = PAGE_HEADER + segments;
        if (at + size > file.size) break;
        for (size_t i = 0; i < segments; i++) size += page[PAGE_HEADER + i];
        if (at + size > file.size) break;
        if (page_checksum(page, size) != little_endian(page + PAGE_SUM_AT, 4)) {
            return ash_fail(error, "%s: the sound is damaged", name);
        }
        if (page[PAGE_FLAGS_AT] & LAST_PAGE) return true;
        at += size;
    }
    return ash_fail(error, "%s: the sound is cut short", name);
}

static bool read_vorbis(const char *name, stb_vorbis *vorbis, SoundData *sound, AshError *error) {
    stb_vorbis_info info = stb_vorbis_get_info(vorbis);
    size_t count = (size_t)stb_vorbis_stream_length_in_samples(vorbis) * (size_t)info.channels;
    if (!check_layout(name, info.channels, info.sample_rate, error)) return false;
    if (!check_length(name, count, error)) return false;
    int16_t *samples = NEW_ARRAY(int16_t, count);
    int frames =
        stb_vorbis_get_samples_short_interleaved(vorbis, info.channels, samples, (int)count);
    if (frames < 1) {
        free(samples);
        return ash_fail(error, "%s: the sound is damaged", name);
    }
    *sound = (SoundData){samples, frames, info.channels, (int)info.sample_rate};
    return true;
}

static bool decode_ogg(const char *name, Span file, SoundData *sound, AshError *error) {
    if (!check_pages(name, file, error)) return false;
    stb_vorbis *vorbis = stb_vorbis_open_memory(file.data, (int)file.size, NULL, NULL);
    if (!vorbis) return ash_fail(error, "%s: this Ogg file is not Vorbis; save it as that", name);
    bool read = read_vorbis(name, vorbis, sound, error);
    stb_vorbis_close(vorbis);
    return read;
}

/* Either */

bool sound_decode(const char *name, const void *bytes, size_t size, SoundData *sound,
                  AshError *error) {
    *sound = (SoundData){0};
    Span file = {bytes, size};
    if (size > MAX_SOUND_BYTES) return ash_fail(error, "%s: the file is too large", name);
    if (has_tag(file, 0, "RIFF") && has_tag(file, 8, "WAVE")) {
        return decode_wav(name, file, sound, error);
    }
    if (has_tag(file, 0, "OggS")) return decode_ogg(name, file, sound, error);
    return ash_fail(error, "%s: not a WAV or Ogg Vorbis sound", name);
}

bool sound_load(const char *path, SoundData *sound, AshError *error) {
    *sound = (SoundData){0};
    Bytes bytes;
    if (!file_read(path, MAX_SOUND_BYTES, &bytes, error)) return false;
    bool decoded = sound_decode(path, bytes.data, bytes.size, sound, error);
    free(bytes.data);
    return decoded;
}

void sound_make_mono(SoundData *sound) {
    for (size_t i = 0; sound->channels == 2 && i < (size_t)sound->frames; i++) {
        sound->samples[i] = (int16_t)((sound->samples[2 * i] + sound->samples[2 * i + 1]) / 2);
    }
    sound->channels = 1;
}

bool sound_has_extension(const char *path) {
    return path_has_extension(path, ".wav") || path_has_extension(path, ".ogg");
}
