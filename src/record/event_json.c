#include "record/event_json.h"

#include "base/memory.h"
#include "base/schema.h"
#include "game/builds/build.h"

static const char *const COMMAND_NAMES[] = {"move", "end_turn", "undo", "ability", "choose", NULL};
static const char *const HARM_NAMES[] = {"effect", "crash",  "parting",  "terrain",
                                         "blast",  "plunge", "collapse", NULL};
static const char *const DIRECTION_NAMES[] = {"n", "e", "s", "w", NULL};

#define UNIT FIELD(Event, unit), INT_FROM(0, INT32_MAX)
#define OTHER FIELD(Event, other), INT_FROM(NOBODY, INT32_MAX)
#define SPECIES FIELD(Event, species), INT_FROM(0, MOST_SPECIES - 1)
#define AT FIELD(Event, at), .kind = FIELD_POINT, .high = LEVEL_LARGEST_SIDE - 1
#define AMOUNT FIELD(Event, amount), INT_FROM(0, INT32_MAX)
#define TYPES FIELD(Event, types), SET_OF(TYPE_NAMES)
#define AIM FIELD_NAMED("aim", Event, what), CHOICE_OF(FIGHT_AIM_NAMES)
#define TRIGGER FIELD_NAMED("on", Event, amount), CHOICE_OF(TRIGGER_NAMES)
#define WHAT FIELD(Event, what), INT_FROM(0, INT32_MAX)

const Field INTENT_FIELDS[] = {
    {FIELD(Intent, move), OBJECT_OF(MOVE_FIELDS)},
    {FIELD(Intent, target), INT_FROM(0, INT32_MAX / 2), SPARSE},
    {FIELD(Intent, way), INT_FROM(NORTH, WEST), SPARSE},
    {FIELD(Intent, at), .kind = FIELD_POINT, .high = LEVEL_LARGEST_SIDE - 1, SPARSE},
    {0},
};

enum { MOST_EVENT_FIELDS = 8 };

typedef struct {
    const char *name;
    Field fields[MOST_EVENT_FIELDS + 1];
} EventForm;

static const EventForm EVENT_FORMS[] = {
    [EVENT_MOVE] = {"move",
                    {{UNIT}, {AT}, {FIELD_LIST(Event, steps, step_count), CHOICE_OF(DIRECTION_NAMES)}}},
    [EVENT_BLOCKED] = {"blocked", {{UNIT}, {AT}}},
    [EVENT_STRIKE] = {"strike",
                      {{UNIT},
                       {OTHER},
                       {SPECIES},
                       {AT},
                       {AMOUNT},
                       {WHAT, SPARSE},
                       {FIELD(Event, edge), INT_FROM(-1, 1)},
                       {FIELD_NAMED("suspected", Event, types), SET_OF(TYPE_NAMES), ADDED}}},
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
    [EVENT_ABILITY] = {"ability", {{UNIT}, {OTHER}, {AT}, {FIELD(Event, what), CHOICE_IN(ABILITY_IDS)}}},
    [EVENT_PLACE] = {"place", {{UNIT}, {AT}, {FIELD_NAMED("pushed", Event, what), INT_FROM(0, 1), ADDED}}},
    [EVENT_TRAIT] = {"trait", {{UNIT}, {FIELD(Event, what), CHOICE_IN(TRAIT_IDS)}}},
    [EVENT_SPORES] = {"spores", {{UNIT}, {OTHER}, {AMOUNT}}},
    [EVENT_SPAWN] = {"spawn", {{UNIT}, {OTHER}, {AT}}},
    [EVENT_HURT] =
        {"hurt", {{UNIT}, {OTHER}, {AMOUNT}, {FIELD_NAMED("by", Event, what), CHOICE_OF(HARM_NAMES), ADDED}}},
    [EVENT_FIGHT_BEGINS] = {"fight_begins",
                            {{FIELD_NAMED("monsters", Event, amount), INT_FROM(0, INT32_MAX)}, {AIM}, {AT}}},
    [EVENT_FIGHT_ENDS] = {"fight_ends",
                          {{FIELD_NAMED("turns", Event, amount), INT_FROM(0, INT32_MAX)}, {AIM}}},
    [EVENT_AIM_LOST] = {"aim_lost", {{AIM}}},
    [EVENT_INTENT] = {"intent",
                      {{UNIT},
                       {FIELD(Event, what), CHOICE_OF(INTENT_NAMES)},
                       {FIELD(Event, intent), OBJECT_OF(INTENT_FIELDS)}}},
    [EVENT_ACT] = {"act", {{UNIT}, {AT}, {FIELD(Event, what), CHOICE_OF(INTENT_NAMES)}}},
    [EVENT_CLUE] = {"clue", {{UNIT}, {TYPES}}},
    [EVENT_CALL] = {"call",
                    {{UNIT}, {OTHER}, {AT}, {TYPES}, {FIELD_NAMED("right", Event, amount), INT_FROM(0, 1)}}},
    [EVENT_TILE] = {"tile", {{AT}, {FIELD(Event, what), CHOICE_IN(TERRAIN_IDS)}}},
    [EVENT_BURST] = {"burst", {{AT}}},
    [EVENT_FLEE] = {"flee", {{UNIT}, {AT}}},
    [EVENT_RISE] = {"rise", {{UNIT}, {AT}, {AMOUNT}}},
    [EVENT_PHASE] = {"phase", {{UNIT}, {FIELD(Event, amount), INT_FROM(0, MOST_PHASES)}}},
    [EVENT_FURY] = {"fury", {{AMOUNT}}},
    [EVENT_OFFER] = {"offer",
                     {{FIELD(Event, what), CHOICE_OF(OFFER_NAMES)},
                      {AT},
                      {FIELD_NAMED("shrine", Event, amount), INT_FROM(0, MOST_SHRINES - 1), SPARSE}}},
    [EVENT_CHOICE] = {"choice",
                      {{UNIT},
                       {FIELD(Event, what), CHOICE_OF(CARD_NAMES)},
                       {FIELD_NAMED("row", Event, other), INT_FROM(0, MOST_RELICS - 1)},
                       {FIELD_NAMED("shrine", Event, species), INT_FROM(0, MOST_SHRINES - 1), SPARSE},
                       {FIELD_NAMED("price", Event, amount), INT_FROM(0, TOP_STAT), SPARSE}}},
    [EVENT_STOW] = {"stow", {{UNIT}, {AT}, {WHAT}}},
    [EVENT_USE] =
        {"use",
         {{UNIT}, {OTHER}, {AT}, {WHAT}, {FIELD_NAMED("place", Event, amount), INT_FROM(1, MOST_CARRIED)}}},
    [EVENT_RELIC] = {"relic", {{UNIT}, {WHAT}, {OTHER}, {TRIGGER}}},
    [EVENT_UPGRADE] = {"upgrade", {{UNIT}, {WHAT}, {OTHER}, {TRIGGER}}},
    [EVENT_HOLD_ON] = {"hold_on", {{UNIT}}},
    [EVENT_STATUS] = {NULL, {{0}}},
};
_Static_assert(COUNT_OF(EVENT_FORMS) == EVENT_KIND_COUNT, "each kind of event needs a form");

bool event_is_logged(const Event *event)
{
    return EVENT_FORMS[event->kind].name != NULL;
}

static const Field *fields_of(CommandKind kind)
{
    static const Field aimed[] = {
        {FIELD(Command, hero), INT_FROM(0, MOST_HEROES - 1)},
        {FIELD(Command, to), .kind = FIELD_POINT, .high = LEVEL_LARGEST_SIDE - 1},
        {FIELD(Command, item), INT_FROM(0, MOST_ITEMS), ADDED},
        {FIELD(Command, careful), .kind = FIELD_BOOL, ADDED},
        {FIELD(Command, call), SET_OF(TYPE_NAMES), ADDED},
        {0},
    };
    static const Field none[] = {{0}};
    static const Field choice[] = {{FIELD_NAMED("card", Command, item), INT_FROM(0, MOST_CARDS)}, {0}};
    return kind == COMMAND_MOVE || kind == COMMAND_ABILITY ? aimed : kind == COMMAND_CHOOSE ? choice : none;
}

cJSON *command_write(Command command, cJSON *object)
{
    cJSON_AddStringToObject(object, "kind", COMMAND_NAMES[command.kind]);
    return schema_write(fields_of(command.kind), &command, object);
}

static const char *const OTHER_KEYS[] = {"type", "kind", "seen", "offered", NULL};

bool command_read(const cJSON *line, Command *command, Error *error)
{
    int kind = 0;
    if (!json_read_choice(cJSON_GetObjectItem(line, "kind"), COMMAND_NAMES, &kind, error))
        return error_locate(error, "kind");
    *command = (Command){.kind = (CommandKind)kind};
    return schema_read(fields_of(command->kind), line, OTHER_KEYS, command, error);
}

bool event_read(const Vocabulary *ids, const cJSON *line, Event *event, Error *error)
{
    const char *names[COUNT_OF(EVENT_FORMS) + 1] = {0};
    for (int i = 0; i < COUNT_OF(EVENT_FORMS); i++)
        names[i] = EVENT_FORMS[i].name;
    int kind = 0;
    if (!json_read_choice(cJSON_GetObjectItem(line, "kind"), names, &kind, error))
        return error_locate(error, "kind");
    *event = (Event){(EventKind)kind, .seen = cJSON_IsTrue(cJSON_GetObjectItem(line, "seen"))};
    return schema_read_with(ids, EVENT_FORMS[kind].fields, line, OTHER_KEYS, event, error);
}

bool event_is_same(const Event *event, const Event *other)
{
    const Field *fields = EVENT_FORMS[event->kind].fields;
    return event->kind == other->kind && event->seen == other->seen &&
           schema_hash(fields, event, 0) == schema_hash(fields, other, 0);
}

cJSON *event_write(const Vocabulary *ids, const Event *event, cJSON *object)
{
    cJSON_AddStringToObject(object, "kind", EVENT_FORMS[event->kind].name);
    cJSON_AddBoolToObject(object, "seen", event->seen);
    return schema_write_with(ids, EVENT_FORMS[event->kind].fields, event, object);
}
