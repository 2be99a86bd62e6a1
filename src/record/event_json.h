/* Commands and events as the run log holds them. Each function adds to an object, and returns it. */
#pragma once

#include "game/command.h"
#include "game/event.h"

cJSON *command_write(Command command, cJSON *object);
/* Writes the fields that this kind of event has. */
cJSON *event_write(const Event *event, cJSON *object);
