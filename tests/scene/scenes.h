/* Scenes for tests. These fail the test on any error. */
#ifndef TESTS_SCENE_SCENES_H
#define TESTS_SCENE_SCENES_H

#include "ashlar/scene.h"
#include "support/check.h"

/* A component of a user's, with a field of every type. */
typedef struct Sample {
    bool flag;
    int count;
    double weight;
    AshVec3 way;
    AshColor tint;
    const char *label, *sound;
    int mood;
    AshEntity target;
} Sample;

extern const AshComponentDesc SAMPLE_DESC;
enum { SAMPLE = ASH_FIRST_USER_COMPONENT };

/* Both know Sample. The text may have ' for ". */
AshScene *scenes_empty(void);
AshScene *scenes_parse(const char *text);

/* Replaces ' with ". The result lasts until the next call. */
const char *requoted(const char *text);

/* Zero if there is none. */
AshEntity scenes_random_entity(const AshScene *scene, Random *random);

/* Makes one change of any kind. */
void scenes_scribble(AshScene *scene, Random *random);

void assert_same_text(const AshScene *scene, const char *expected);
void assert_near(double value, double expected, double tolerance);
void assert_vec_near(AshVec3 value, AshVec3 expected, double tolerance);

#endif
