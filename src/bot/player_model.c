#include "bot/player_model.h"

#include "base/memory.h"
#include "bot/bands/options.h"

enum {
    LISTED = 10, /* options; a command below those is charged as the last */
    CHARGE_OF_A_PLACE = 256,
    CHARGE_OF_A_MISS = 3 * CHARGE_OF_A_PLACE,
    CHARGE_OF_A_CHANGE = 6 * CHARGE_OF_A_PLACE, /* from the tactician's weight, so that noise moves none */
    FADING = 40, /* each command takes one part in so many off a weight's charges */
    MOST_CALLS = 4
};

typedef enum { FOR_ATTACKS = 1, FOR_PLACES = 2, FOR_BOTH = FOR_ATTACKS | FOR_PLACES } Use;

typedef struct {
    size_t offset; /* in Habits */
    Use use;
    int count;
    int values[5]; /* the first is the tactician's */
} Weight;

#define LIKING(stance)                                                                                       \
    {                                                                                                        \
        offsetof(Habits, likes) + (stance) * sizeof(int), FOR_BOTH, 4,                                       \
        {                                                                                                    \
            0, 150, 450, 1000                                                                                \
        }                                                                                                    \
    }

/* Zeal has its levels once for each type. */
static const Weight WEIGHTS[] = {
    {offsetof(Habits, zeal), FOR_ATTACKS, 1 + 3 * TYPE_COUNT, {0, 200, 500, 1000}},
    {offsetof(Habits, caution), FOR_BOTH, 5, {35, 0, 15, 70, 120}},
    {offsetof(Habits, eagerness), FOR_PLACES, 5, {200, 0, 100, 400, 800}},
    {offsetof(Habits, curiosity), FOR_ATTACKS, 4, {250, -150, 50, 450}},
    {offsetof(Habits, huddling), FOR_PLACES, 5, {70, 0, 30, 140, 280}},
    {offsetof(Habits, cover), FOR_PLACES, 3, {20, 0, 50}},
    {offsetof(Habits, patience), FOR_ATTACKS, 5, {0, 50, 150, 300, 600}},
    LIKING(STANCE_PACKED),
    LIKING(STANCE_ALONE),
    LIKING(STANCE_WALLED),
    LIKING(STANCE_ENGAGED),
};

struct ModelFitter {
    Position *position;
    Search search;
    Reading reading;
    Habits habits; /* which the reading goes by */
};

ModelFitter *model_fitter_new(void)
{
    ModelFitter *fitter = memory_new(1, sizeof *fitter);
    fitter->position = position_new();
    return fitter;
}

void model_fitter_free(ModelFitter *fitter)
{
    if (!fitter)
        return;
    position_free(fitter->position);
    search_free(&fitter->search);
    free(fitter);
}

static void set_level(Habits *habits, const Weight *weight, int level)
{
    if (weight == WEIGHTS && level > 0) {
        habits->favourite = (CombatType)((level - 1) % TYPE_COUNT);
        level = 1 + (level - 1) / TYPE_COUNT;
    }
    memcpy((char *)habits + weight->offset, &weight->values[level], sizeof(int));
}

Habits player_model_habits(const PlayerModel *model)
{
    Habits habits = {.heeds_types = true, .reasons = model->calls > 0};
    const int *charges = model->charges;
    for (const Weight *weight = WEIGHTS; weight < WEIGHTS + COUNT_OF(WEIGHTS); charges += weight++->count) {
        int best = 0;
        for (int level = 1; level < weight->count; level++)
            best = charges[level] + (best ? 0 : CHARGE_OF_A_CHANGE) < charges[best] ? level : best;
        set_level(&habits, weight, best);
    }
    return habits;
}

/* What a command is taken to say. */
typedef enum { CHOSE_TARGET, CHOSE_SIDE, CHOSE_PLACE, CHOSE_TO_WAIT, CHOSE_TO_STAY } Choice;

static int charge_for_place(int place)
{
    return place ? CHARGE_OF_A_MISS + place * CHARGE_OF_A_PLACE : 0;
}

static int charge_of(ModelFitter *fitter, Choice choice, Command command)
{
    const Reading *reading = &fitter->reading;
    Means means = {&fitter->search, NULL, 0};
    Options options;
    options.count = 0;
    options.most = LISTED;
    if (choice == CHOSE_TARGET || choice == CHOSE_TO_WAIT)
        options_add_attacks(&options, reading, means);
    else if (choice == CHOSE_SIDE)
        options_add_attacks_by(&options, reading, command.hero, means);
    else
        options_add_places(&options, reading, command.hero, means);
    bool is_attack = choice == CHOSE_TARGET || choice == CHOSE_SIDE || choice == CHOSE_TO_WAIT;
    bool is_pass = choice == CHOSE_TO_WAIT || choice == CHOSE_TO_STAY;
    for (int place = 0; place < options.count; place++) {
        const Option *option = &options.list[place];
        if (is_attack && option->worth <= options_least_worth(reading))
            return charge_for_place(is_pass ? place : LISTED);
        if (!is_pass && option->command.hero == command.hero &&
            point_equal(choice == CHOSE_TARGET ? option->command.to : option->stand, command.to))
            return charge_for_place(place);
    }
    return charge_for_place(is_pass ? options.count : LISTED);
}

static void charge_levels(PlayerModel *model, ModelFitter *fitter, Choice choice, Command command)
{
    Use use = choice == CHOSE_PLACE || choice == CHOSE_TO_STAY ? FOR_PLACES : FOR_ATTACKS;
    const Habits fitted = player_model_habits(model);
    int *charges = model->charges;
    for (const Weight *weight = WEIGHTS; weight < WEIGHTS + COUNT_OF(WEIGHTS); charges += weight++->count) {
        for (int level = 0; (weight->use & use) && level < weight->count; level++) {
            fitter->habits = fitted;
            set_level(&fitter->habits, weight, level);
            charges[level] += charge_of(fitter, choice, command) - charges[level] / FADING;
        }
    }
    model->charge_count = MODEL_LEVELS;
}

static bool could_strike_from(ModelFitter *fitter, int hero, Point stand)
{
    const Cast *cast = &fitter->reading.cast;
    Maze chart = position_chart(fitter->position);
    Mover mover = route_hero(&chart, stand, 0);
    route_arm(&mover, &fitter->reading.modifiers[hero]);
    for (int id = cast->hero_count; !cast->units[hero].has_attacked && id < cast->unit_count; id++)
        if (route_can_strike(&mover, stand, cast->units[id].at))
            return true;
    return false;
}

static void note_call(PlayerModel *model, const UnitView *target, TypeSet call)
{
    if (target->callable && type_set_size(target->reasoned) == 1)
        model->calls = int_clamp(model->calls + (call == target->reasoned ? 1 : -1), -MOST_CALLS, MOST_CALLS);
}

static bool read_position(ModelFitter *fitter, const PlayerModel *model, const View *view)
{
    if (view->unit_count > MOST_READ_UNITS || !position_set(fitter->position, view, view->rules))
        return false;
    fitter->habits = player_model_habits(model);
    for (int i = view->hero_count; fitter->habits.reasons && i < view->unit_count; i++)
        position_assume(fitter->position, i, type_set_member(view->units[i].reasoned, 0),
                        view->units[i].reasoned);
    reading_make(&fitter->reading, fitter->position, &fitter->habits);
    return true;
}

void player_model_learn(PlayerModel *model, ModelFitter *fitter, const View *view, Command command)
{
    if ((command.kind != COMMAND_MOVE && command.kind != COMMAND_END_TURN) ||
        !read_position(fitter, model, view))
        return;
    if (command.kind == COMMAND_END_TURN) {
        charge_levels(model, fitter, CHOSE_TO_WAIT, command);
        for (command.hero = 0; command.hero < view->hero_count; command.hero++)
            if (view->units[command.hero].moves > 0)
                charge_levels(model, fitter, CHOSE_TO_STAY, command);
        return;
    }
    const UnitView *target = view_unit_at(view, command.to);
    if (target) {
        charge_levels(model, fitter, CHOSE_TARGET, command);
        note_call(model, target, command.call);
    } else if (position_terrain(fitter->position, command.to)->walk != WALK_BLOCKED) {
        charge_levels(model, fitter,
                      could_strike_from(fitter, command.hero, command.to) ? CHOSE_SIDE : CHOSE_PLACE,
                      command);
    }
}

bool habits_predict(const Habits *habits, const View *view, Command command)
{
    BotStyle style = bot_style(PERSONA_TACTICIAN);
    style.habits = habits;
    Bot *bot = bot_new(style, 0);
    Command guess = bot_choose(bot, view);
    bot_free(bot);
    return guess.kind == command.kind && (guess.kind == COMMAND_END_TURN ||
                                          (guess.hero == command.hero && point_equal(guess.to, command.to) &&
                                           guess.item == command.item && guess.call == command.call));
}
