/* Commands and events as the run log holds them. Each function adds to an object, and returns it. */
#pragma once

#include "game/command.h"
#include "game/event.h"

cJSON *command_write(Command command, cJSON *object);
/* Writes the fields that this kind of event has. */
/* Both take a line of a log. An event of a kind that this version lacks fails like any other fault. */
bool command_read(const cJSON *line, Command *command, Error *error);
bool event_read(const cJSON *line, Event *event, Error *error);
/* In all that a log holds of them. */
bool event_is_same(const Event *event, const Event *other);
cJSON *event_write(const Event *event, cJSON *object);
