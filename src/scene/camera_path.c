/* Each of a camera's six numbers follows its own cubic Hermite spline through the keyframes. */
#include "ashlar/camera_path.h"

#include <math.h>

#include "ashlar/format.h"
#include "ashlar/vector.h"
#include "base/memory.h"

enum Channel { CHANNEL_X, CHANNEL_Y, CHANNEL_Z, CHANNEL_YAW, CHANNEL_PITCH, CHANNEL_FOV, CHANNELS };

static const double DEFAULT_FOV = 72;
static const double MAX_SECONDS = 1e6;
static const double MIN_GAP_SECONDS = 1e-6;
static const double MAX_YAW = 1e6;

typedef struct Knot {
    double seconds;
    double values[CHANNELS];
} Knot;

struct AshCameraPath {
    ARRAY(Knot) knots;
};

AshCameraPath *ash_camera_path_create(void) {
    return NEW(AshCameraPath);
}

void ash_camera_path_destroy(AshCameraPath *path) {
    if (!path) return;
    free(path->knots.items);
    free(path);
}

int ash_camera_path_count(const AshCameraPath *path) {
    return path->knots.count;
}

double ash_camera_path_seconds(const AshCameraPath *path) {
    return path->knots.count > 0 ? path->knots.items[path->knots.count - 1].seconds : 0;
}

bool ash_camera_path_add(AshCameraPath *path, AshKeyframe keyframe, AshError *error) {
    if (!(keyframe.seconds >= 0 && keyframe.seconds <= MAX_SECONDS)) {
        return ash_fail(error, "a keyframe's time must be from 0 to %.0f seconds", MAX_SECONDS);
    }
    double last = ash_camera_path_seconds(path);
    if (path->knots.count > 0 && keyframe.seconds < last + MIN_GAP_SECONDS) {
        return ash_fail(error, "a keyframe must be later than the one before, at %g seconds", last);
    }
    AshCamera camera = keyframe.camera;
    AshVec3 eye = camera.position;
    double fov = camera.fov > 0 ? camera.fov : DEFAULT_FOV;
    Knot knot = {keyframe.seconds, {eye.x, eye.y, eye.z, camera.yaw, camera.pitch, fov}};
    ARRAY_PUSH(path->knots, knot);
    return true;
}

/* The spline */

/* A channel's change from one knot to the next. */
static double change_after(const Knot *knot, int channel) {
    double change = knot[1].values[channel] - knot[0].values[channel];
    return channel == CHANNEL_YAW ? remainder(change, 360) : change;
}

static double seconds_after(const Knot *knot) {
    return knot[1].seconds - knot[0].seconds;
}

/* A channel's rate of change at a knot: that of the parabola through it and its neighbours. It is
 * zero next to a stretch without change, so that a pause stays still and a level flight level. */
static double slope_at(const AshCameraPath *path, int index, int channel) {
    const Knot *knot = &path->knots.items[index];
    const Knot *before = index > 0 ? knot - 1 : knot;
    const Knot *after = index < path->knots.count - 1 ? knot : knot - 1;
    double slope_before = change_after(before, channel) / seconds_after(before);
    double slope_after = change_after(after, channel) / seconds_after(after);
    if (slope_before == 0 || slope_after == 0) return 0;
    double weight = seconds_after(before) / (seconds_after(before) + seconds_after(after));
    return slope_before + (slope_after - slope_before) * weight;
}

/* Works in changes from the knot, which keeps it exact far from the origin. */
static double change_since(const AshCameraPath *path, int index, int channel, double seconds) {
    const Knot *knot = &path->knots.items[index];
    if (index == path->knots.count - 1 || seconds <= knot->seconds) return 0;
    double span = seconds_after(knot);
    double done = (seconds - knot->seconds) / span;
    double left = 1 - done;
    double bend = slope_at(path, index, channel) * left - slope_at(path, index + 1, channel) * done;
    return change_after(knot, channel) * done * done * (3 - 2 * done) + bend * span * done * left;
}

AshCamera ash_camera_path_at(const AshCameraPath *path, double seconds) {
    if (path->knots.count == 0) return (AshCamera){.fov = DEFAULT_FOV};
    int index = 0;
    while (index + 1 < path->knots.count && path->knots.items[index + 1].seconds <= seconds)
        index++;
    double values[CHANNELS];
    for (int channel = 0; channel < CHANNELS; channel++) {
        values[channel] =
            path->knots.items[index].values[channel] + change_since(path, index, channel, seconds);
    }
    return (AshCamera){
        .position = {values[CHANNEL_X], values[CHANNEL_Y], values[CHANNEL_Z]},
        .yaw = values[CHANNEL_YAW],
        .pitch = ash_clamp(values[CHANNEL_PITCH], -90, 90),
        .fov = ash_clamp(values[CHANNEL_FOV], ASH_MIN_FOV, ASH_MAX_FOV),
    };
}

/* The file */

static const AshFormat path_format = {.name = "camera path"};

static void read_keyframe(AshCameraPath *path, AshJson *from) {
    if (!ash_json_object(from, NULL)) return;
    AshJson *time = ash_json_require(from, "seconds");
    double seconds = ash_json_number(time, NULL, NAN, 0, MAX_SECONDS);
    double eye[3] = {0};
    ash_json_numbers(ash_json_require(from, "position"), NULL, eye, 3, -ASH_MAX_XZ, ASH_MAX_XZ + 1);
    AshCamera camera = {.position = {eye[0], eye[1], eye[2]}};
    camera.yaw = ash_json_number(from, "yaw", 0, -MAX_YAW, MAX_YAW);
    camera.pitch = ash_json_number(from, "pitch", 0, -90, 90);
    camera.fov = ash_json_number(from, "fov", DEFAULT_FOV, ASH_MIN_FOV, ASH_MAX_FOV);
    AshError error;
    if (isnan(seconds) || ash_camera_path_add(path, (AshKeyframe){seconds, camera}, &error)) return;
    ash_json_fail(time, "%s", error.message);
}

AshCameraPath *ash_camera_path_load(const char *file, AshError *error) {
    AshProblems problems = {0};
    AshCameraPath *path = ash_camera_path_create();
    AshJson *root = ash_format_load(&path_format, file, &problems);
    AshJson *list =
        ash_json_array(ash_json_require(ash_json_object(root, NULL), "keyframes"), NULL);
    if (list && ash_json_count(list) == 0)
        ash_json_fail(list, "a path needs at least one keyframe");
    for (int i = 0; i < ash_json_count(list); i++) read_keyframe(path, ash_json_at(list, i));
    ash_json_report_unknown(root);
    ash_json_free(root);
    if (ash_problems_finish(&problems, error)) return path;
    ash_camera_path_destroy(path);
    return NULL;
}

bool ash_camera_path_save(const AshCameraPath *path, const char *file, AshError *error) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(writer, NULL);
    ash_format_put_version(&path_format, writer);
    ash_json_begin_array(writer, "keyframes");
    for (int i = 0; i < path->knots.count; i++) {
        const Knot *knot = &path->knots.items[i];
        ash_json_begin_object(writer, NULL);
        ash_json_put_number(writer, "seconds", knot->seconds);
        ash_json_put_numbers(writer, "position", &knot->values[CHANNEL_X], 3);
        ash_json_put_number(writer, "yaw", knot->values[CHANNEL_YAW]);
        ash_json_put_number(writer, "pitch", knot->values[CHANNEL_PITCH]);
        ash_json_put_number(writer, "fov", knot->values[CHANNEL_FOV]);
        ash_json_end(writer);
    }
    char *text = ash_json_finish(writer);
    bool written = ash_format_write(&path_format, file, text, error);
    ash_free(text);
    return written;
}
