/* Model files for tests, written into the scratch folder. Each function returns the file's path. */
#ifndef TESTS_FORMATS_MODEL_FILES_H
#define TESTS_FORMATS_MODEL_FILES_H

#include "support/check.h"

/* A square from (0, 0) to (1, 1) that faces +Z, with the material "skin" of square.mtl. */
extern const char SQUARE_OBJ[];

/* A picture whose left half has one colour and whose right half another. */
const char *scratch_picture(const char *name, AshColor left, AshColor right);

/* `folder`/arm.gltf: that square, in orange, on a child one block above a node at x = 2. In the
 * first clip, "slide", that node goes to x = 6 in two seconds. In "turn" it makes a quarter turn to
 * the left about Z in one. */
const char *scratch_arm(const char *folder);

#endif
