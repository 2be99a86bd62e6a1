#include "record/event_json.h"

#include "base/schema.h"

static const char *const COMMAND_NAMES[] = {"move", "end_turn", "undo", "ability", NULL};
static const char *const DIRECTION_NAMES[] = {"n", "e", "s", "w", NULL};

#define UNIT FIELD(Event, unit), INT_FROM(0, INT32_MAX)
#define OTHER FIELD(Event, other), INT_FROM(NOBODY, INT32_MAX)
#define SPECIES FIELD(Event, species), INT_FROM(0, MOST_SPECIES - 1)
#define AT FIELD(Event, at), .kind = FIELD_POINT, .high = LEVEL_LARGEST_SIDE - 1
#define AMOUNT FIELD(Event, amount), INT_FROM(0, INT32_MAX)
#define WHAT FIELD(Event, what), INT_FROM(0, INT32_MAX)

enum { MOST_EVENT_FIELDS = 7 };

typedef struct {
    const char *name;
    Field fields[MOST_EVENT_FIELDS + 1];
} EventForm;

static const EventForm EVENT_FORMS[] = {
    [EVENT_MOVE] = {"move",
                    {{UNIT}, {AT}, {FIELD_LIST(Event, steps, step_count), CHOICE_OF(DIRECTION_NAMES)}}},
    [EVENT_BLOCKED] = {"blocked", {{UNIT}, {AT}}},
    [EVENT_STRIKE] =
        {"strike",
         {{UNIT}, {OTHER}, {SPECIES}, {AT}, {AMOUNT}, {WHAT, SPARSE}, {FIELD(Event, edge), INT_FROM(-1, 1)}}},
    [EVENT_COUNTER] =
        {"counter",
         {{UNIT}, {OTHER}, {SPECIES}, {AT}, {AMOUNT}, {WHAT, SPARSE}, {FIELD(Event, edge), INT_FROM(-1, 1)}}},
    [EVENT_DEATH] = {"death", {{UNIT}, {OTHER}, {AT}}},
    [EVENT_DEDUCE] = {"deduce", {{SPECIES}, {FIELD(Event, types), SET_OF(TYPE_NAMES)}}},
    [EVENT_MOOD] = {"mood", {{UNIT}, {FIELD(Event, mood), CHOICE_OF(MOOD_NAMES)}}},
    [EVENT_HEAL] = {"heal", {{UNIT}, {AMOUNT}}},
    [EVENT_ITEM] = {"item", {{UNIT}, {AT}, {WHAT}}},
    [EVENT_BUY] = {"buy", {{UNIT}, {AT}, {WHAT}, {AMOUNT}}},
    [EVENT_GOLD] = {"gold", {{UNIT}, {AT}, {AMOUNT}}},
    [EVENT_TRAP] = {"trap", {{UNIT}, {AT}, {AMOUNT}}},
    [EVENT_KEY] = {"key", {{UNIT}, {AT}, {WHAT}}},
    [EVENT_UNSEAL] = {"unseal", {{AT}}},
    [EVENT_REVEAL] = {"reveal", {{WHAT}, {AMOUNT}}},
    [EVENT_SECRET] = {"secret", {{AT}}},
    [EVENT_RECRUIT] = {"recruit", {{UNIT}, {AT}, {WHAT}}},
    [EVENT_TURN] = {"turn", {{AMOUNT}}},
    [EVENT_UNDO] = {"undo", {{UNIT}, {AT}}},
    [EVENT_ORB] = {"orb", {{UNIT}, {AT}}},
    [EVENT_DEFEAT] = {"defeat", {{0}}},
    [EVENT_ABILITY] = {"ability", {{UNIT}, {OTHER}, {AT}, {FIELD(Event, what), CHOICE_OF(ABILITY_NAMES)}}},
    [EVENT_PLACE] = {"place", {{UNIT}, {AT}}},
    [EVENT_TRAIT] = {"trait", {{UNIT}, {FIELD(Event, what), CHOICE_OF(TRAIT_NAMES)}}},
    [EVENT_SPORES] = {"spores", {{UNIT}, {OTHER}, {AMOUNT}}},
    [EVENT_SPAWN] = {"spawn", {{UNIT}, {OTHER}, {AT}}},
};

cJSON *command_write(Command command, cJSON *object)
{
    static const Field move[] = {
        {FIELD(Command, hero), INT_FROM(0, MOST_HEROES - 1)},
        {FIELD(Command, to), .kind = FIELD_POINT, .high = LEVEL_LARGEST_SIDE - 1},
        {0},
    };
    cJSON_AddStringToObject(object, "kind", COMMAND_NAMES[command.kind]);
    return command.kind == COMMAND_MOVE || command.kind == COMMAND_ABILITY
               ? schema_write(move, &command, object)
               : object;
}

cJSON *event_write(const Event *event, cJSON *object)
{
    cJSON_AddStringToObject(object, "kind", EVENT_FORMS[event->kind].name);
    cJSON_AddBoolToObject(object, "seen", event->seen);
    return schema_write(EVENT_FORMS[event->kind].fields, event, object);
}
