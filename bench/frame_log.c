/* Preloaded into Minetest: writes "seconds draw-calls triangles" to $FRAME_LOG at each frame, and
 * keeps the client's socket, which ignores the bind_address setting, on the loopback interface. */
#include <GL/gl.h>
#include <arpa/inet.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* Declares `real`, the function that this one stands in front of. */
#define FIND_REAL(name)                                                                            \
    static __typeof__(name) *real;                                                                 \
    if (!real) *(void **)&real = dlsym(RTLD_NEXT, #name)

void glXSwapBuffers(void *display, unsigned long window);

static long draw_calls, triangles;

static void count_draw(GLenum mode, GLsizei vertices) {
    draw_calls++;
    if (mode == GL_TRIANGLES) triangles += vertices / 3;
    if (mode == GL_QUADS) triangles += vertices / 2;
}

void glDrawArrays(GLenum mode, GLint first, GLsizei count) {
    FIND_REAL(glDrawArrays);
    count_draw(mode, count);
    real(mode, first, count);
}

void glDrawElements(GLenum mode, GLsizei count, GLenum type, const GLvoid *indices) {
    FIND_REAL(glDrawElements);
    count_draw(mode, count);
    real(mode, count, type, indices);
}

void glXSwapBuffers(void *display, unsigned long window) {
    FIND_REAL(glXSwapBuffers);
    static FILE *log;
    const char *path = getenv("FRAME_LOG");
    if (!log && path) log = fopen(path, "w");
    real(display, window);
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    if (!log) return;
    fprintf(log, "%ld.%09ld %ld %ld\n", (long)now.tv_sec, now.tv_nsec, draw_calls, triangles);
    fflush(log);
    draw_calls = triangles = 0;
}

int bind(int fd, __CONST_SOCKADDR_ARG addr, socklen_t len) {
    FIND_REAL(bind);
    if (addr.__sockaddr__->sa_family != AF_INET) return real(fd, addr, len);
    struct sockaddr_in loopback = *addr.__sockaddr_in__;
    loopback.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    return real(fd, (__CONST_SOCKADDR_ARG){.__sockaddr_in__ = &loopback}, len);
}
