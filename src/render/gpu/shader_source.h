/* The text of a shader file with its includes put in, and where each line came from. */
#ifndef RENDER_GPU_SHADER_SOURCE_H
#define RENDER_GPU_SHADER_SOURCE_H

#include "base/memory.h"
#include "content/packs.h"

typedef struct LineOrigin {
    int file; /* index in the source's paths */
    int line; /* from 1 */
} LineOrigin;

/* Zero is empty. */
typedef struct ShaderSource {
    ARRAY(char) text; /* with no terminator */
    ARRAY(LineOrigin) origins;
    AshNames paths; /* the main file first */
} ShaderSource;

/* Takes each file from the last pack that has it in shaders/, or else from the data folder. `packs`
 * may be NULL. After a failure the source is empty. */
bool shader_source_read(ShaderSource *source, const PackStack *packs, const char *name,
                        AshError *error);
void shader_source_free(ShaderSource *source);

/* Turns a compiler's log into "file:line: cause". Always returns false. */
bool shader_source_explain(const ShaderSource *source, const char *log, AshError *error);

#endif
