/* Commands and events as the run log holds them. The vocabulary is that of the run's rules. */
#pragma once

#include "game/command.h"
#include "game/event.h"

/* Saves hold an intent as logs do. */
extern const Field INTENT_FIELDS[];

/* Both add to the object, and return it. */
cJSON *command_write(Command command, cJSON *object);
cJSON *event_write(const Vocabulary *ids, const Event *event, cJSON *object);
/* Both take a line of a log. An event of a kind that this version lacks fails like any other fault. */
bool command_read(const cJSON *line, Command *command, Error *error);
bool event_read(const Vocabulary *ids, const cJSON *line, Event *event, Error *error);

/* Some events only serve the screen. */
bool event_is_logged(const Event *event);
/* In all that a log holds of them. */
bool event_is_same(const Event *event, const Event *other);
