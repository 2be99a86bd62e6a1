/* When each event of a scene is acted out, and for how long. */
#pragma once

#include "ui/board/scene.h"

/* The share of a strike at which it lands. */
static const float STRIKE_IMPACT = 0.35F;

/* For the event at this place, after the animations that the scene has so far. */
Animation scene_time_event(const Scene *scene, const Events *events, int place);
