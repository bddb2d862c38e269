/* The pack stack: folders laid over one another, seen as one tree of files.
 *
 * A file in a later pack hides the file of the same path in an earlier one. Paths may use
 * backslashes, and the wrong letter case where only one file matches. No path, through ".." or a
 * link, leads out of its pack. A stack never changes, and any thread may use it. */
#ifndef CONTENT_PACKS_H
#define CONTENT_PACKS_H

#include "ashlar/format.h"
#include "ashlar/image.h"
#include "base/files.h"
#include "base/json.h"

typedef struct PackStack PackStack;

/* The base pack, then these folders. */
PackStack *packs_open(const char *const *folders, int count, AshError *error);
PackStack *packs_copy(const PackStack *packs);
void packs_close(PackStack *packs); /* accepts NULL */

/* Pack 0 is the base pack. Folders are absolute. */
int packs_count(const PackStack *packs);
const char *packs_folder(const PackStack *packs, int index);

/* Equal for stacks of the same folders. */
uint64_t packs_identity(const PackStack *packs);

/* Whether some pack has something at `path`, even if reading it would fail. */
bool packs_have(const PackStack *packs, const char *path);

/* Where on disk a path such as "presets/flat.json" is. The error suggests the nearest name. The
 * caller frees the result. */
char *packs_find(const PackStack *packs, const char *path, AshError *error);

/* The same rules within one folder: a single pack, or the folder of a loose preset. */
char *pack_find(const char *folder, const char *path, AshError *error);
bool pack_has(const char *folder, const char *path);
AshNames pack_list(const char *folder, const char *path);
AshJson *pack_read_json(const char *folder, const char *path, AshProblems *problems);
AshJson *pack_read_format(const char *folder, const char *path, const AshFormat *format,
                          AshProblems *problems);

/* What follows the last slash of either kind. */
const char *pack_path_name(const char *path);

/* The sorted names, without `extension`, of the files that any pack has directly in `folder`. */
AshNames packs_list(const PackStack *packs, const char *folder, const char *extension);

/* packs_find, then the reader of that kind of file. */
char *packs_read_text(const PackStack *packs, const char *path, AshError *error);
bool packs_read_image(const PackStack *packs, const char *path, AshImage *image, AshError *error);

/* Changes when a file of a kind that packs hold is added, removed or saved. */
uint64_t packs_fingerprint(const PackStack *packs);

#endif
