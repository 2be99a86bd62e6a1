#include "game/scene.h"

#include "base/text.h"
#include "game/actions/actions.h"
#include "support/check.h"

#include <string.h>

Trial *scene_stage(const char *drawing, const char *types, CombatType hero)
{
    char letters[LARGEST_BANNER + 1] = "";
    for (int i = 0; types[i]; i++) {
        TypeSet set = types[i] == 'w'   ? types_beaten_by(hero)
                      : types[i] == 's' ? types_that_beat(hero)
                                        : type_set_of(hero);
        letters[i] = "RPSLK"[type_set_member(set, 0)];
    }
    Trial *trial = arena_new(drawing, letters);
    Rules *rules = &trial->run->rules;
    Rules shipped;
    REQUIRE_OK(rules_load(shipped_data(), &shipped, &trial->error), trial->error);
    rules->party_class_count = shipped.party_class_count;
    rules->rewards = shipped.rewards;
    trial->game->units[HERO].type = hero;
    trial_refresh(trial);
    return trial;
}

void scene_give_class(Trial *trial, const char *id)
{
    int class = 0;
    REQUIRE_OK(rules_find_class(trial->game->rules, id, &class, &trial->error), trial->error);
    trial->game->units[HERO].class = class + 1;
    trial->game->units[HERO].traits = trial->game->rules->party_classes[class].traits;
    trial_refresh(trial);
}

static int find_id(const Game *game, int list, const char *id)
{
    Vocabulary names;
    rules_vocabulary(game->rules, &names);
    int index = names_find(names.lists[list], id);
    REQUIRE(index >= 0);
    return index;
}

static bool take_step(Trial *trial, const SceneStep *step)
{
    Game *game = trial->game;
    Unit *unit = &game->units[step->unit];
    Command attack = command_move(HERO, unit->at);
    switch (step->kind) {
    case STEP_RIGHT_CALL: attack.call = type_set_of(unit->type); return trial_submit(trial, attack);
    case STEP_WRONG_CALL:
        attack.call = type_set_of(type_set_member(unit->suspected & ~type_set_of(unit->type), 0));
        return trial_submit(trial, attack);
    case STEP_ATTACK: return trial_submit(trial, attack);
    case STEP_ABILITY: return trial_submit(trial, command_ability(HERO, unit->at));
    case STEP_ABILITY_AT: return trial_submit(trial, command_ability(HERO, step->at));
    case STEP_USE: return trial_submit(trial, command_use(HERO, 0, unit->at));
    case STEP_WALK: return trial_submit(trial, command_move(HERO, step->at));
    case STEP_END_TURN: return trial_submit(trial, (Command){.kind = COMMAND_END_TURN});
    case STEP_SET_HEALTH: unit->health = step->amount; break;
    case STEP_SET_COOLDOWN: unit->cooldown = step->amount; break;
    case STEP_SET_STATUS:
        unit->statuses.of[find_id(game, STATUS_IDS, step->name)] = (uint8_t)step->amount;
        break;
    case STEP_LAY: arena_lay(trial, unit->at.x, unit->at.y, step->name); break;
    case STEP_FELL: unit_hurt(game, step->unit, unit->health, NOBODY, &trial->events); break;
    case STEP_NONE: break;
    }
    trial_refresh(trial);
    return true;
}

bool scene_play(Trial *trial, const Scene *scene, bool skips_powers)
{
    for (int hero = 0; hero < trial->game->hero_count; hero++)
        unit_trigger(trial->game, hero, ON_FIGHT, NOBODY, &trial->events);
    bool is_legal = true;
    for (const SceneStep *step = scene->steps; step < scene->steps + MOST_SCENE_STEPS; step++)
        if (!skips_powers || step->kind < STEP_ABILITY || step->kind > STEP_USE)
            is_legal &= take_step(trial, step);
    if (!is_legal)
        error_locate(&trial->error, "%s", scene->id);
    return is_legal;
}

static int count_tiles(const Trial *trial, const char *terrain)
{
    int count = 0;
    for (int tile = 0; tile < level_tile_count(trial->game->level); tile++)
        count += trial->game->terrain[tile].kind == arena_kind(trial->game->rules, terrain);
    return count;
}

static int count_offers(const Game *game, const char *name)
{
    const Build *build = &game->campaign.build;
    OfferKind kind = (OfferKind)names_find(OFFER_NAMES, name);
    return (game->offer.kind == kind) + (kind == OFFER_RELIC     ? build->owed_relics
                                         : kind == OFFER_UPGRADE ? build->owed_upgrades
                                                                 : build->owed_things);
}

static int measure(const Trial *trial, const Claim *claim)
{
    const Game *game = trial->game;
    const Unit *unit = &game->units[claim->unit];
    switch (claim->of) {
    case OF_HEALTH: return unit->health;
    case OF_FULL_HEALTH: return unit->stats.health;
    case OF_STRENGTH: return unit->stats.strength;
    case OF_SPEED: return unit->stats.speed;
    case OF_MOVES: return unit->moves;
    case OF_ATTACKS: return !unit->has_attacked;
    case OF_COOLDOWN: return unit->cooldown;
    case OF_COLUMN: return unit->at.x;
    case OF_ROW: return unit->at.y;
    case OF_SUSPECTS: return type_set_size(unit->suspected);
    case OF_STATUS: return unit->statuses.of[find_id(game, STATUS_IDS, claim->name)];
    case OF_TRAIT: return unit->traits.of[find_id(game, TRAIT_IDS, claim->name)];
    case OF_TILES: return count_tiles(trial, claim->name);
    case OF_GOLD: return game->campaign.gold;
    case OF_LIVES: return game->campaign.lives;
    case OF_CURSE: return game->campaign.build.curse;
    case OF_INSIGHTS: return game->campaign.insights;
    case OF_OFFERS: return count_offers(game, claim->name);
    case OF_NOTHING: break;
    }
    return 0;
}

void scene_compare(const Scene *scene, Trial *with, Trial *without)
{
    for (int i = 0; i < MOST_CLAIMS; i++) {
        const Claim *claim = &scene->claims[i];
        int one = measure(with, claim);
        int other = measure(without, claim);
        Error failure;
        error_set(&failure, "%s, claim %d: %d with it and %d without", scene->id, i + 1, one, other);
        REQUIRE_OK(int_order(one, other) == claim->sign, failure);
    }
    trial_free(with);
    trial_free(without);
}

void scenes_expect(const Scene *scenes, int count, const char *id)
{
    bool has_scene = false;
    for (int i = 0; i < count; i++)
        has_scene |= strcmp(scenes[i].id, id) == 0 && scenes[i].claims[0].sign != 0;
    Error failure;
    error_set(&failure, "no scene shows what %s does", id);
    REQUIRE_OK(has_scene, failure);
}
