#include "game/arena.h"

#include "base/text.h"
#include "game/bands/bands.h"
#include "support/check.h"

#include <string.h>

Rules arena_rules(void)
{
    Rules rules;
    Error error;
    REQUIRE_OK(rules_load(shipped_data(), &rules, &error), error);
    const Challenge even = {ARENA_LIVES, 100, 100};
    rules.warbands = (BandRules){even,
                                 even,
                                 even,
                                 .counter = 50,
                                 .crash = CRASH,
                                 .parting = PARTING,
                                 .fury_turn = FURY_TURN,
                                 .collapse_turn = COLLAPSE_TURN,
                                 .wound = WOUND,
                                 .aim_turns = AIM_TURNS,
                                 .bounty = BOUNTY};
    Vocabulary names;
    rules_vocabulary(&rules, &names);
    rules.rewards = (Rewards){.satchel = 0};
    rules.party_class_count = 0;
    for (int i = 0; i < TYPE_COUNT; i++) {
        rules.classes[i].stats = (Stats){HERO_HEALTH, STRENGTH, 4};
        rules.classes[i].ability =
            (Ability){names_find(names.lists[ABILITY_IDS], "heave"), "Shove", 1, SHOVE_TILES, SHOVE_BLOWS};
    }
    Rules fixed = fixture_rules();
    rules.species_count = fixed.species_count;
    for (int i = 0; i < rules.species_count; i++) {
        rules.species[i] = fixed.species[i];
        rules.species[i].campaign = (BandForm){{MONSTER_HEALTH, STRENGTH, 4}, .tier = 1, .move_count = 1};
    }
    return rules;
}

int arena_kind(const Rules *rules, const char *terrain)
{
    int kind = BARE_FLOOR;
    Error error;
    REQUIRE_OK(rules_find_terrain(rules, terrain, &kind, &error), error);
    return kind;
}

static void lay_drawing(Trial *trial, const char *drawing)
{
    static const char marks[] = "GoFWixCI0ZH";
    static const char *const ids[] = {"grass", "oil",    "fire",   "water",   "ice", "web",
                                      "chasm", "pillar", "barrel", "brazier", "cage"};
    for (int column = 0, row = 1; *drawing; drawing++) {
        const char *mark = strchr(marks, *drawing);
        if (mark)
            arena_lay(trial, column / 2, row, ids[mark - marks]);
        row += *drawing == '\n';
        column = *drawing == '\n' ? 0 : column + 1;
    }
}

Trial *arena_with_rules(const char *drawing, const char *types, const Rules *rules)
{
    static const char letters[] = "RPSLK";
    char whole[512];
    text_print(whole, sizeof whole, ". . . O\n+ - - -\n%s", drawing);
    Trial *trial = trial_with_rules(whole, rules);
    Game *game = trial->game;
    lay_drawing(trial, drawing);
    for (int i = 0; types[i]; i++)
        trial_monster(trial, i)->type = (CombatType)(strchr(letters, types[i]) - letters);
    fight_wake_band(game, game_room_at(game, game->units[0].at), &trial->events);
    trial_refresh(trial);
    intents_declare(game, &trial->events);
    trial_refresh(trial);
    return trial;
}

Trial *arena_new(const char *drawing, const char *types)
{
    Rules rules = arena_rules();
    return arena_with_rules(drawing, types, &rules);
}

const Terrain *arena_row(const Trial *trial, const char *terrain)
{
    return rules_terrain(trial->game->rules, arena_kind(trial->game->rules, terrain));
}

void arena_lay(Trial *trial, int x, int y, const char *terrain)
{
    Game *game = trial->game;
    game->terrain[game_tile(game, (Point){x, y})].kind = (uint8_t)arena_kind(game->rules, terrain);
    trial_refresh(trial);
}

const char *arena_terrain(const Trial *trial, int x, int y)
{
    return game_terrain(trial->game, (Point){x, y})->id;
}

void arena_shove(Trial *trial, int x, int y)
{
    trial->game->units[0].cooldown = 0;
    REQUIRE_OK(trial_submit(trial, command_ability(0, (Point){x, y})), trial->error);
}
