#include "director/evolution/notices.h"

#include "base/text.h"

/* Percentages: a tactician takes each stance in about a quarter of its turns, and shares its attacks out
 * evenly. */
enum { WORTH_NOTING = 15, HABITUAL = 40, FAVOURED = 30 };

static const struct {
    const char *habit, *how;
} STANCE_WORDS[STANCE_COUNT] = {
    [STANCE_PACKED] = {"You crowd together.", "in a huddle of four or more"},
    [STANCE_ALONE] = {"You spread out.", "more than two steps from any other"},
    [STANCE_WALLED] = {"You keep to the walls.", "beside a wall or an obstacle"},
    [STANCE_ENGAGED] = {"You stay toe to toe.", "beside a monster"},
    [STANCE_IDLE] = {"You hold heroes back.", "one of a majority that had not attacked"},
};
static const char *const TYPE_TITLES[TYPE_COUNT] = {"Rock", "Paper", "Scissors", "Lizard", "Spock"};

typedef struct {
    int mutants[MOST_MUTATIONS + 1], example[MOST_MUTATIONS + 1];
    int against[TYPE_COUNT], example_against[TYPE_COUNT];
    BandMember survivor;
} Census;

static void count_monsters(const Rules *rules, const Level *level, Census *census, FloorNews *news)
{
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level->content[tile] ? level_entity(level, level->content[tile]) : NULL;
        BandMember member = {.species = 0};
        if (!entity || !entity_is_hostile(entity->kind) ||
            !rules_find_species(rules, entity->species, &member.species, NULL) ||
            !band_member_read(rules, entity, &member, NULL))
            continue;
        news->monsters++;
        news->mutants += member.mutation != 0;
        news->giants += member.is_giant;
        census->mutants[member.mutation]++;
        census->example[member.mutation] = member.species;
        census->survivor = member.name ? member : census->survivor;
        for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
            census->against[type] += member.leans == types_that_beat(type);
            census->example_against[type] =
                member.leans == types_that_beat(type) ? member.species : census->example_against[type];
        }
    }
}

static Notice *add_notice(FloorNews *news, int species, int mutation)
{
    Notice *notice = &news->notices[news->notice_count++];
    *notice = (Notice){.species = species, .mutation = mutation};
    return notice;
}

static int commonest_mutation(const Rules *rules, const Census *census)
{
    int mutation = 1;
    for (int other = 2; other <= rules->evolution.mutation_count; other++)
        mutation = census->mutants[other] > census->mutants[mutation] ? other : mutation;
    return mutation;
}

/* Of the commonest mutation on the floor above, if none of it is left. */
static void tell_of_extinction(const Rules *rules, const Level *above, const Census *below, FloorNews *news)
{
    Census census = {.survivor.name = 0};
    count_monsters(rules, above, &census, &(FloorNews){.monsters = 0});
    int mutation = commonest_mutation(rules, &census);
    if (census.mutants[mutation] < 2 || below->mutants[mutation] > 0 || news->notice_count == MOST_NOTICES)
        return;
    Notice *notice = add_notice(news, census.example[mutation], mutation);
    text_print(notice->answer, NOTICE_SIZE, "This floor had %d %s monsters. They have died out.",
               census.mutants[mutation], rules->evolution.mutations[mutation - 1].name);
}

/* Takes the commonest mutation that is left out of the census. Returns false if there is none. */
static bool tell_of_mutants(const Rules *rules, const HabitTally *tally, Census *census, FloorNews *news)
{
    int mutation = commonest_mutation(rules, census);
    int count = census->mutants[mutation];
    if (count == 0)
        return false;
    census->mutants[mutation] = 0;
    Notice *notice = add_notice(news, census->example[mutation], mutation);
    const Mutation *row = &rules->evolution.mutations[mutation - 1];
    text_print(notice->answer, NOTICE_SIZE, "%d %s %s bred. %s %s.", count, row->name,
               count == 1 ? "monster has" : "monsters have", count == 1 ? "It" : "Each", row->about);
    Stance stance = mutation_answers(rules, mutation);
    int percent =
        stance == STANCE_COUNT || !tally->hero_turns ? 0 : 100 * tally->stances[stance] / tally->hero_turns;
    bool is_said = false;
    for (const Notice *earlier = news->notices; earlier < notice; earlier++)
        is_said |=
            earlier->noticed[0] && earlier->mutation && mutation_answers(rules, earlier->mutation) == stance;
    if (percent >= WORTH_NOTING && !is_said)
        text_print(notice->noticed, NOTICE_SIZE, "%s%sAs a turn ended, a hero was %s %d times out of %d.",
                   percent >= HABITUAL ? STANCE_WORDS[stance].habit : "", percent >= HABITUAL ? " " : "",
                   STANCE_WORDS[stance].how, tally->stances[stance], tally->hero_turns);
    return true;
}

static void tell_of_favourite(const HabitTally *tally, const Census *census, FloorNews *news)
{
    CombatType favourite = TYPE_ROCK;
    int attacks = 0;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        favourite = tally->attacks[type] > tally->attacks[favourite] ? type : favourite;
        attacks += tally->attacks[type];
    }
    if (census->against[favourite] < 2 || attacks == 0 ||
        100 * tally->attacks[favourite] < FAVOURED * attacks)
        return;
    Notice *notice = add_notice(news, census->example_against[favourite], 0);
    text_print(notice->noticed, NOTICE_SIZE, "You lean on %s. It made %d of your %d attacks.",
               TYPE_TITLES[favourite], tally->attacks[favourite], attacks);
    text_print(notice->answer, NOTICE_SIZE, "%d monsters lean to the types that beat %s.",
               census->against[favourite], TYPE_TITLES[favourite]);
}

static void tell_of_survivor(const Rules *rules, const Survivor *survivor, BandMember member, FloorNews *news)
{
    Notice *notice = add_notice(news, member.species, member.mutation);
    const char *name = rules->evolution.names[member.name - 1];
    if (survivor->name == member.name)
        text_print(notice->noticed, NOTICE_SIZE, "%s the %s felled %s on floor %d, and got away.", name,
                   rules->species[member.species].name, rules->names[survivor->victim], survivor->depth);
    text_print(notice->answer, NOTICE_SIZE, "%s waits below, grown to a giant.", name);
}

static void tell_of_ground(const Rules *rules, const EvolutionOutcome *outcome, FloorNews *news)
{
    int rooms[MOST_GROUNDS + 1] = {0};
    int commonest = 1;
    for (const BredBand *band = outcome->bands; band < outcome->bands + outcome->band_count; band++) {
        int ground = outcome_ground(rules, band);
        rooms[ground] += ground != 0;
        commonest = rooms[ground] > rooms[commonest] ? ground : commonest;
    }
    if (rooms[commonest] < 2 || news->notice_count == MOST_NOTICES)
        return;
    Notice *notice = add_notice(news, 0, 0);
    notice->terrain = rules->evolution.grounds[commonest - 1].terrain - 1;
    text_print(notice->answer, NOTICE_SIZE, "%d bands have prepared their rooms with %s.", rooms[commonest],
               rules->evolution.grounds[commonest - 1].name);
}

bool floor_news_read(const Rules *rules, const Level *level, const Level *above, const Survivor *survivor,
                     FloorNews *news)
{
    EvolutionOutcome outcome;
    bool is_evolved = outcome_read(level, &outcome);
    *news = (FloorNews){outcome.band_count, .danger = outcome.danger, .model_danger = outcome.model_danger,
                        .trials = outcome.fights};
    if (!is_evolved)
        return false;
    Census census = {.survivor.name = 0};
    count_monsters(rules, level, &census, news);
    const Census whole = census;
    tell_of_mutants(rules, &outcome.noticed, &census, news);
    if (census.survivor.name)
        tell_of_survivor(rules, survivor, census.survivor, news);
    tell_of_favourite(&outcome.noticed, &census, news);
    if (above)
        tell_of_extinction(rules, above, &whole, news);
    tell_of_ground(rules, &outcome, news);
    for (bool has_more = true; has_more && news->notice_count < MOST_NOTICES;)
        has_more = tell_of_mutants(rules, &outcome.noticed, &census, news);
    return true;
}
