/* A user's program, as C or C++. Prints the height of a flat world. */
#include <ashlar/ashlar.h>
#include <stdio.h>

int store_open(void);

/* This is also the name of one of the engine's internal functions. */
int store_open(void) {
    return 0;
}

int main(void) {
    static AshWorldDesc desc;
    AshError error;
    desc.preset = "flat";
    AshWorld *world = ash_world_create(&desc, &error);
    if (!world) return puts(error.message);
    AshVec3 top = {0, (double)ash_world_height(world, 0, 0), 0};
    printf("%g\n", ash_vec3_length(top)); /* inline, and needs the mathematics library */
    ash_world_close(world);
    return store_open();
}
