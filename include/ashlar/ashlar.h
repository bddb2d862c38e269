/* The whole of Ashlar's API. docs/library.md says where to start. */
#ifndef ASHLAR_ASHLAR_H
#define ASHLAR_ASHLAR_H

#include "ashlar/app.h"
#include "ashlar/base.h"
#include "ashlar/build.h"
#include "ashlar/camera_path.h"
#include "ashlar/canvas.h"
#include "ashlar/check.h"
#include "ashlar/command.h"
#include "ashlar/components.h"
#include "ashlar/content.h"
#include "ashlar/fields.h"
#include "ashlar/files.h"
#include "ashlar/image.h"
#include "ashlar/input.h"
#include "ashlar/items.h"
#include "ashlar/json.h"
#include "ashlar/map.h"
#include "ashlar/model.h"
#include "ashlar/parse.h"
#include "ashlar/physics.h"
#include "ashlar/project.h"
#include "ashlar/render.h"
#include "ashlar/scene.h"
#include "ashlar/script.h"
#include "ashlar/simulation.h"
#include "ashlar/usage.h"
#include "ashlar/widgets.h"
#include "ashlar/window.h"
#include "ashlar/world.h"

#endif
