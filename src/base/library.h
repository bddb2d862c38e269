/* Shared libraries that are opened only when they are needed. */
#ifndef BASE_LIBRARY_H
#define BASE_LIBRARY_H

#include "ashlar/files.h"

#define RUNNING_PROGRAM "/proc/self/exe"

typedef struct LibraryFunction {
    const char *name;
    void *pointer; /* the address of the function pointer to fill in */
} LibraryFunction;

/* The library stays for the life of the process, so loading it again costs little. */
bool library_load(const char *file, const LibraryFunction *functions, int count, AshError *error);

/* Lets libraries that are opened later use the symbols of one that has been loaded. */
void library_share(const char *file);

/* The files that the running program was linked with, such as "libz.so.1". */
AshNames library_list_linked(void);

#endif
