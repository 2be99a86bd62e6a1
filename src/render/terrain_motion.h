/* The parts of terrain that move, such as flames. A kind moves if the assets hold terrain/motion/ID.svg: a
 * row of TERRAIN_MOTION_FRAMES pictures of 64 by 64, which loop. */
#pragma once

#include "game/view/view.h"
#include "render/viewport.h"

enum { TERRAIN_MOTION_FRAMES = 8, TERRAIN_MOTION_FRAMES_A_SECOND = 12 };

/* Draws over the tilemap and under the figures, on lit tiles only. Returns whether terrain that ignites is
 * among those on screen. A brazier does not count, so a room of braziers lets the window sleep. */
bool terrain_motion_draw(Canvas *canvas, const View *view, Viewport port, float seconds);
